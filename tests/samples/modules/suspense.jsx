/* sample { props: { log }, pause: 400, steps: ['answer', 'count', 'next', 'answer'].map((name) => ({ click: `[name=${name}]` })) } */
import { lazy, Suspense, use, useEffect, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';

const answers = [];
const pages = [];
const pageAt = (n) => (pages[n] ??= new Promise((resolve) => answers.push(() => resolve(`page ${n}`))));
const Later = lazy(() => Promise.resolve({ default: ({ children }) => <u>{children}</u> }));

function Page({ n, log }) {
  const [count, setCount] = useState(0);
  useLayoutEffect(() => (log('layout'), () => log('layout undone')), [log]);
  useEffect(() => (log('effect'), () => log('effect undone')), [log]);
  return (
    <>
      {use(pageAt(n))}
      <button name="count" style={{ display: 'block' }} onClick={() => setCount(count + 1)}>
        {count}
      </button>
      {createPortal(<s>away</s>, document.querySelector('#root aside'))}
    </>
  );
}

export default function Book({ log }) {
  const [n, setN] = useState(0);
  return (
    <div>
      <button name="answer" onClick={() => answers.pop()()} />
      <button name="next" onClick={() => setN(n + 1)} />
      <Suspense fallback={<i>wait</i>}>
        <Page n={n} log={log} />
        <Suspense fallback="inner">
          <Later>{pageAt(n)}</Later>
        </Suspense>
      </Suspense>
      <aside />
    </div>
  );
}
