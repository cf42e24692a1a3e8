/* sample { props: { log }, steps: [{ click: 'button' }] } */
import { cloneElement, useRef } from 'react';

export default function AsPackagesUseIt({ log }) {
  const radio = useRef();
  const uncheck = () => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'checked').set.call(radio.current, false);
    radio.current.dispatchEvent(new Event('click', { bubbles: true }));
  };
  return (
    <p style={{ '--blank': ' ', top: 1 }}>
      {cloneElement({ notJsx: true }, null, 'cloned').props.children}
      <input type="radio" defaultChecked ref={radio} onChange={(event) => log(event.target.checked)} />
      <button onClick={uncheck}>uncheck</button>
    </p>
  );
}
