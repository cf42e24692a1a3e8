/* sample { props: { on: true, log }, steps: [{ props: { on: false } }], invoke: '{{#if this.props.on}}<RemovedByEmber @log={{this.props.log}} />{{/if}}',
   html: ['<p></p>', ' calls=[["layout",true],["passive",null]]'] } */
import { useEffect, useLayoutEffect, useRef } from 'react';
export default function ({ log }) {
  const box = useRef(null);
  useEffect(() => () => log('passive', box.current), []);
  useLayoutEffect(() => () => log('layout', box.current.isConnected), []);
  return <p ref={box} />;
}
