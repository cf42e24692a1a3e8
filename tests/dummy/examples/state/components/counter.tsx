import { useState } from 'ember-cli-jsx-templates/hooks';

export default function Counter({ step }: { step: number }) {
  const [count, setCount] = useState(0);

  return (
    <p className="card row">
      <output>Count: {count}</output>
      <button onClick={() => setCount(count + step)}>Add {step}</button>
      <button disabled={count === 0} onClick={() => setCount(0)}>
        Reset
      </button>
    </p>
  );
}
