/* sample { steps: [{ type: ['input', 'ab'] }, { press: ['input', 'Home'] }, { press: ['input', 'X'] }, { press: ['input', 'Y'] }, { press: ['input', 'Enter'] },
   { click: '[type=checkbox]' }, { select: ['select', 'b'] }, { type: ['textarea', 'hi'] }] } */
import { useState } from 'react';
export default function () {
  const [draft, setDraft] = useState('');
  const [items, setItems] = useState([]);
  const [form, setForm] = useState({ on: false, pick: 'a', note: '' });
  const change =
    (name, read = 'value') =>
    (event) =>
      setForm({ ...form, [name]: event.target[read] });
  const submit = (event) => {
    event.preventDefault();
    setItems([...items, draft]);
    setDraft('');
  };
  return (
    <>
      <form onSubmit={submit}>
        <input value={draft} onChange={(e) => setDraft(e.target.value.toUpperCase())} />
      </form>
      <input type="checkbox" checked={form.on} onChange={change('on', 'checked')} />
      <select value={form.pick} onChange={change('pick')}>
        <option>a</option>
        <option>b</option>
      </select>
      <textarea value={form.note} onChange={change('note')} />
      {items.join()}
      {JSON.stringify(form)}
    </>
  );
}
