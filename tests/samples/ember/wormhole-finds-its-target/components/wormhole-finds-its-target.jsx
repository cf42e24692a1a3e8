/* sample { props: { on: false }, steps: [{ props: { on: true } }], invoke: '{{#if this.props.on}}<WormholeFindsItsTarget />{{/if}}<hr>',
   html: ['<hr>', '<p id="printed"><b>printed</b></p><i></i><div><p id="direct"><b>direct</b></p><i></i></div>end<hr>'] } */
import { useRef } from 'react';

export default function Layout() {
  return (
    <>
      <p id="printed" />
      <WormholeFindsItsTargetModal to="printed" />
      <div>
        <p id="direct" ref={useRef(null)} />
        <WormholeFindsItsTargetModal to="direct" />
      </div>
      end
    </>
  );
}
