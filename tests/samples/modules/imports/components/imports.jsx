/* sample { props: { cents: 1250 }, steps: [{ props: { cents: 5 } }] } */
import Tag, { Note } from './imports-tag';
import * as money from '../utils/imports';
import { format, CURRENCY, div, action } from '../utils/imports';
export default ({ cents }) => (
  <Tag tone="ok" aria-label="price">
    <div>
      {format(cents)} {CURRENCY} {money.format(1)} {div} {action(2)}
    </div>
    <Note />
  </Tag>
);
