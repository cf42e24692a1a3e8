/* sample { props: { log }, steps: [{ press: ['input', 'Home'] }, { compose: ['input', ['に', 'にほ', '日本']] }, { press: ['input', 'x'] }] } */
import { useState } from 'react';
export default function ({ log }) {
  const [text, setText] = useState('end');
  return (
    <input
      value={text}
      onChange={(event) => setText(event.target.value)}
      onCompositionStart={() => log('start')}
      onCompositionEnd={(event) => log(event.data)}
    />
  );
}
