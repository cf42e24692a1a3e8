/* sample { props: { log }, pause: 300, onlyInMatrix: true, since: '5.0', steps: [...Array(6).fill({ click: 'button' }), { click: 'b' }],
   html: [...Array(7).fill(''), ' calls=[[{"made":true,"kept":0,"subscriptions":0}]]'].map((calls, step) => `<button>.</button><b>.</b>${step === 1 || step === 2 ? '<i hidden></i>' : ''}${calls}`) } */
import {
  createContext,
  ErrorBoundary,
  startTransition,
  Suspense,
  use,
  useState,
  useSyncExternalStore,
} from 'ember-cli-jsx-templates/hooks';

// It outlives every tree that waits for it.
const NEVER = new Promise(() => {});
const Theme = createContext(0);
const made = [];
let subscriptions = 0;
const subscribe = () => (subscriptions++, () => subscriptions--);

function Row() {
  const [ballast] = useState(() => ({}));
  made.push(new WeakRef(ballast));
  use(Theme);
  useSyncExternalStore(subscribe, () => 0);
  return <i hidden onClick={() => ballast} />;
}
const Wait = () => use(NEVER);
function Fail() {
  throw new Error('on purpose');
}

/** In step 1 a tree suspends and one fails, in step 2 a transition is left unfinished, and in step 3 all of it goes. */
function Trees({ step }) {
  return (
    <>
      <Suspense>
        <Row />
        <Wait />
      </Suspense>
      <ErrorBoundary>
        <Row />
        <Fail />
      </ErrorBoundary>
      <Suspense>
        <Row />
        {step === 2 && [<Row key="row" />, <Wait key="wait" />]}
      </Suspense>
    </>
  );
}

const collect = () => window.gc({ type: 'major', execution: 'sync', flavor: 'last-resort' });

export default function Unfinished({ log }) {
  const [step, setStep] = useState(0);
  const [clicks] = useState({ count: 0 });
  function next() {
    // The engine may still hold what it has just compiled code for, and lets go at a later collection.
    collect();
    if (++clicks.count === 2) startTransition(() => setStep(2));
    else setStep(clicks.count);
  }
  function report() {
    collect();
    log({ made: made.length >= 3, kept: made.filter((ref) => ref.deref()).length, subscriptions });
  }
  return (
    <Theme value={1}>
      <button onClick={next}>.</button>
      <b onClick={report}>.</b>
      {step > 0 && step < 3 && <Trees step={step} />}
    </Theme>
  );
}
