import { useEffect, useState } from 'ember-cli-jsx-templates/hooks';

export default function Stopwatch() {
  const [tenths, setTenths] = useState(0);
  const [isRunning, setRunning] = useState(false);

  useEffect(() => {
    if (!isRunning) return;
    const timer = setInterval(() => setTenths((n) => n + 1), 100);
    // This runs when the watch stops, or leaves the page.
    return () => clearInterval(timer);
  }, [isRunning]);

  return (
    <p className="card row">
      <output>{(tenths / 10).toFixed(1)} s</output>
      <button onClick={() => setRunning(!isRunning)}>
        {isRunning ? 'Stop' : 'Start'}
      </button>
    </p>
  );
}
