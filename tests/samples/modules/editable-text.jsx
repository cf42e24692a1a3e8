/* sample { steps: [{ type: ['p', 'ab'] }, { click: 'button' }, { press: ['p', 'Control+a'] }, { press: ['p', 'Delete'] }, { click: 'button' }] } */
import { useState } from 'react';

export default function Note() {
  const [text, setText] = useState('');
  return (
    <div>
      <p contentEditable suppressContentEditableWarning style={{ minHeight: 20 }}>
        {text}
      </p>
      <button onClick={() => setText(`${text}<&>`)}>Add</button>
    </div>
  );
}
