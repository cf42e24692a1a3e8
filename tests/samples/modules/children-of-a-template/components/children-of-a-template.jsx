/* sample { props: { log }, steps: [{ click: '.next' }, { click: '.load' }, { select: ['select', 'b'] }, { click: '.close' }] } */
import { Suspense, use, useEffect, useLayoutEffect, useRef, useState, useTransition } from 'react';
import Choice from './children-of-a-template/choice';
import Panel from './children-of-a-template/panel';

const first = Object.assign(Promise.resolve('first'), { status: 'fulfilled', value: 'first' });
let finish;
const second = new Promise((resolve) => (finish = resolve));

const Text = ({ promise }) => <i>{use(promise)}</i>;

function Logs({ name, log }) {
  const ref = useRef();
  useLayoutEffect(() => void log(name, ref.current.isConnected), [log, name]);
  useEffect(() => () => log('gone', name), [log, name]);
  return <b ref={ref}>{name}</b>;
}

export default function ({ log }) {
  const [promise, setPromise] = useState(first);
  const [letter, setLetter] = useState('c');
  const [isOpen, setOpen] = useState(true);
  const [isPending, start] = useTransition();
  return (
    <div>
      <button className="next" onClick={() => start(() => setPromise(second))} disabled={isPending} />
      <button className="load" onClick={() => finish('second')} />
      <button className="close" onClick={() => setOpen(false)} />
      <Suspense fallback="A transition must not show this">
        {isOpen && (
          <Panel before={<Logs name="before" log={log} />} after={<Logs name="after" log={log} />}>
            <Logs name="child" log={log} />
            <Panel>
              text <Text promise={promise} />
            </Panel>
            <Choice value={letter} onChange={(event) => setLetter(event.target.value)}>
              {['a', 'b', 'c'].map((each) => (
                <option key={each}>{each}</option>
              ))}
            </Choice>
          </Panel>
        )}
      </Suspense>
    </div>
  );
}
