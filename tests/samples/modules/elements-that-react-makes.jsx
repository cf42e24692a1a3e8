/* sample { props: { icon: null, on: true, log }, steps: [{ props: { icon: '#tick', on: false } }, { click: 'button' }] } */
import { useRef } from 'react';

if (!customElements.get('sample-stamp'))
  customElements.define('sample-stamp', class extends HTMLButtonElement {}, { extends: 'button' });

export default function Odd({ icon, on, log }) {
  const empty = useRef(null);
  const look = ({ target }) =>
    log(
      target.constructor !== HTMLButtonElement,
      document.querySelector('#root use').href.baseVal,
      empty.current.childNodes.length,
    );
  return (
    <div>
      <button is="sample-stamp" onClick={look} />
      <noscript>
        <b>never</b>
      </noscript>
      <embed src={icon} />
      <svg>
        <use xlinkHref={icon} />
      </svg>
      <select>
        <option index={on ? 1 : 2}>a</option>
      </select>
      <sample-drawer open={on} disabled={on} />
      <p ref={empty}>{on && <i>gone</i>}</p>
    </div>
  );
}
