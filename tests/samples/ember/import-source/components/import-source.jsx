/* sample { html: ['<p class="loud">Tea</p><h1 class="soft">1</h1><h1>2</h1>'], since: '3.28' } */
/** @jsxImportSource ../utils/toned */
import Frame from './import-source-frame';
export default () => (
  <>
    <p tone="loud">Tea</p>
    <Frame header={(n) => <h1 tone="soft">{n}</h1>} />
    <ImportSourceFrame header={(n) => <h1>{n + 1}</h1>} />
  </>
);
