/* sample { props: { log }, steps: [{ type: ['input', 'a'] }, { click: 'button' }],
   html: ['<form><input name="text" value><button></button></form>',
     '<form><input focused name="text" value="a"><button>a</button></form>',
     '<form><input name="text" value><button></button></form> calls=[["a"]]'] } */
import { useState } from 'react';

export default function ActionAfterSubmitHandler({ log }) {
  const [text, setText] = useState('');
  return (
    <form action={(data) => log(data.get('text'))} onSubmit={() => setText('')}>
      <input name="text" value={text} onChange={(event) => setText(event.target.value)} />
      <button>{text}</button>
    </form>
  );
}
