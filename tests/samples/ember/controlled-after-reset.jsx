/* sample { steps: [{ click: 'input' }, { select: ['select', 'b'] }, { click: 'button' }],
   html: [[0, 0], [1, 0], [1, 1], [1, 1]].map(([on, b], step) => `<form><input${on ? ' checked' : ''}${step && step < 3 ? ' focused' : ''} type="checkbox" value="on"><select value="${'ab'[b]}"><option${b ? '' : ' selected'} value="a">a</option><option${b ? ' selected' : ''} value="b">b</option></select><button type="reset">.</button></form>`) } */
import { useState } from 'react';
export default function () {
  const [[on, setOn], [pick, setPick]] = [useState(false), useState('a')];
  return (
    <form>
      <input type="checkbox" checked={on} onChange={() => setOn(!on)} />
      <select value={pick} onChange={(event) => setPick(event.target.value)}>
        <option>a</option>
        <option>b</option>
      </select>
      <button type="reset">.</button>
    </form>
  );
}
