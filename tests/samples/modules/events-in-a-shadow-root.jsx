/* sample { steps: [{ type: ['input', 'hi'] }, { select: ['select', 'b'] }] } */
import { useCallback, useState } from 'react';
import { createPortal } from 'react-dom';

export default function Shadowed() {
  const [shadow, setShadow] = useState(null);
  const [text, setText] = useState('');
  const attach = useCallback((host) => void (host && setShadow(host.attachShadow({ mode: 'open' }))), []);
  const show = ({ target }) => setText(`${target.localName} ${target.value}`);
  const fields = (
    <form onChange={show}>
      <input />
      <select>
        <option>a</option>
        <option>b</option>
      </select>
    </form>
  );
  return (
    <>
      <div ref={attach} />
      {shadow && createPortal(fields, shadow)}
      <p>{text}</p>
    </>
  );
}
