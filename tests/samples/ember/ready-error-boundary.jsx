/* sample { props: { id: 1, log }, steps: [{ click: 'b' }, { click: 'a' }, { click: 'b' }, { props: { id: 2 } }],
   html: [['<b>1</b>', 0], ['<a>broke 1</a>', 1], ['<b>1</b>', 2], ['<a>broke 1</a>', 3], ['<b>2</b>', 4]].map(([html, count]) =>
     html + (count ? ` calls=${JSON.stringify([['broke 1', true], ['reset'], ['broke 1', true], ['reset']].slice(0, count))}` : '')) } */
import { ErrorBoundary, useState } from 'ember-cli-jsx-templates/hooks';

function Vase({ id }) {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error(`broke ${id}`);
  return <b onClick={() => setBroken(true)}>{id}</b>;
}

export default ({ id, log }) => (
  <ErrorBoundary
    resetKeys={[id]}
    onError={(error, { componentStack }) => log(error.message, componentStack.includes('at ErrorBoundary'))}
    onReset={() => log('reset')}
    fallback={(error, retry) => <a onClick={retry}>{error.message}</a>}
  >
    <Vase id={id} />
  </ErrorBoundary>
);
