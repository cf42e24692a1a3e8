/* sample { props: { log }, steps: [{ click: 'b' }, { click: 'b' }], html: [0, 1, 2].map((n) => `<b>true</b><i>${n}</i> calls=[["outer"]]`) } */
import { useOwner, useService } from 'ember-cli-jsx-templates/hooks';
const Count = () => <i>{useService('sample-basket').count}</i>;
export default function ({ log }) {
  const basket = useService('sample-basket');
  log('outer');
  return (
    <>
      <b onClick={() => basket.count++}>{String(useOwner().lookup('service:sample-basket') === basket)}</b>
      <Count />
    </>
  );
}
