/* sample { props: { value: null }, steps: ['text', false, undefined, '', [], null].map((value) => ({ props: { value } })) } */
import Tray from './children-tray';

export default ({ value }) => (
  <div>
    <Tray>{value}</Tray>
    <Tray>{value && <b>bold</b>}</Tray>
    <Tray />
  </div>
);
