/* sample { props: { label: 'Go' }, steps: [{ props: { label: undefined } }, { props: { label: 'Again' } }] } */
export default function ButtonLosesItsLabel({ label }) {
  const types = [];
  types.push('submit', 'reset');
  return types.map((type) => <input key={type} type={type} value={label} />);
}
