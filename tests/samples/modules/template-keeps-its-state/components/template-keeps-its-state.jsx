/* sample { props: { n: 0 }, steps: [{ type: ['input', 'a'] }, { props: { n: 1 } }, { props: { n: 2 } }, { props: { n: 0 } }] } */
import Field from './template-keeps-its-state-field';

export default function Form({ n }) {
  if (n === 1) return <Field label="Again" aria-invalid />;
  return n ? <Field label="Last">Why?</Field> : <Field />;
}
