/* sample { steps: [{ type: ['[name=a]', 'x'] }, { type: ['[name=b]', 'x'] }, { type: ['textarea', 'x'] }, { click: '[name=c]' }, { select: ['select', 'a'] }, { click: 'button' }, { type: ['[name=a]', 'x'] }] } */
import { useState } from 'react';
export default function () {
  const [text, setText] = useState('own');
  return (
    <form>
      <input name="a" value={text} onChange={(event) => setText(event.target.value)} />
      <input name="b" defaultValue={text} />
      <textarea defaultValue="first" />
      <input name="c" type="checkbox" defaultChecked />
      <select defaultValue="b">
        <option>a</option>
        <option>b</option>
      </select>
      <button type="reset">Reset</button>
    </form>
  );
}
