/* sample { pause: 40, steps: [{ type: ['input', 'a'] }, { click: '[name=send]' }, { type: ['input', 'b'] }, { click: '[name=send]' }, { click: 'b' }, { click: 'b' }, { type: ['input', 'c'] }, { click: 'i' }] } */
import { startTransition, useActionState, useOptimistic, useRef } from 'react';
import { requestFormReset, useFormStatus } from 'react-dom';

const answers = [];

function Status() {
  const { pending, data, method } = useFormStatus();
  return <small>{pending ? `${method} ${data.get('text')}` : 'idle'}</small>;
}

export default function Notes() {
  const form = useRef(null);
  const [notes, save, isPending] = useActionState(async (saved, text) => {
    await new Promise((resolve) => answers.push(resolve));
    return [...saved, text];
  }, []);
  const [shown, hope] = useOptimistic(notes, (list, text) => [...list, `${text}?`]);
  const send = (data) => {
    hope(data.get('text'));
    save(data.get('text'));
  };
  return (
    <form ref={form} action={send} title={`${isPending} ${shown}`}>
      <input name="text" />
      <button name="send" />
      <Status />
      <b onClick={() => answers.shift()()}>answer</b>
      <i onClick={() => startTransition(() => requestFormReset(form.current))}>reset</i>
    </form>
  );
}
