/* sample { html: ['<p>4.2 4.2! <u>global</u></p><p>A! <s>by name</s></p>'] } */
import Globals from './declared-names/globals';
import Provided from './declared-names/provided';
Object.assign(window, { APP_VERSION: '4.2', exclaimGlobally: (text) => `${text}!`, GlobalMark: () => <u>global</u> });
export default () => (
  <>
    <Globals />
    <Provided />
  </>
);
