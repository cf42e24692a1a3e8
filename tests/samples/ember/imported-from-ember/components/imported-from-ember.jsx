/* sample { html: ['<p data-marked="a b">AB x1</p><b>by name</b>'] } */
import { concat } from '@ember/helper';
import shout from '../helpers/imported-shout';
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- mod-mark-with uses it
import markWith from '../modifiers/imported-mark';
export default () => (
  <>
    <p mod-mark-with={('a', named({ and: 'b' }))}>
      {shout('a', named({ and: 'b' }))} {concat('x', 1)}
    </p>
    <ImportedFromEmberByName />
  </>
);
