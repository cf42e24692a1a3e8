/* sample { pause: 40, steps: [{ click: '[name=next]' }, { click: '[name=urgent]' }, { click: '[name=answer]' }, { type: ['input', 'a'] }, { click: '[name=answer]' }] } */
import { Suspense, use, useDeferredValue, useState, useTransition } from 'react';

const answers = [];
const cache = new Map();
function load(key) {
  if (!cache.has(key)) cache.set(key, new Promise((resolve) => answers.push(() => resolve(key))));
  return cache.get(key);
}
const Result = ({ of }) => <output>{of ? use(load(of)) : 'start'}</output>;

export default function Search() {
  const [page, setPage] = useState(0);
  const [history, setHistory] = useState('');
  const [text, setText] = useState('');
  const [isPending, start] = useTransition();
  const next = () =>
    start(() => {
      setPage(page + 1);
      setHistory((old) => `${old}T`);
    });
  return (
    <div title={`${isPending} ${history}`}>
      <button name="next" onClick={next} />
      <button name="urgent" onClick={() => setHistory((old) => `${old}U`)} />
      <button name="answer" onClick={() => answers.pop()()} />
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <Suspense fallback="wait">
        <Result of={page} />
        <Result of={useDeferredValue(text)} />
      </Suspense>
    </div>
  );
}
