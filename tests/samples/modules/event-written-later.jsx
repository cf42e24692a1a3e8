/* sample { props: { log }, pause: 40, steps: [{ click: 'button' }] } */
// Ariakit keeps an event, and gives it its element back before it calls the next handler.
import { useEffect, useRef } from 'react';

export default function Later({ log }) {
  const box = useRef(null);
  useEffect(() => box.current.addEventListener('click', (event) => log('native', event.currentTarget.tagName)), [log]);
  const keep = (event) => {
    const element = event.currentTarget;
    setTimeout(() => {
      log(event.currentTarget);
      event.currentTarget = element;
      event.target = { value: 'written' };
      log(event.currentTarget.tagName, event.target.value);
    });
  };
  return (
    <div ref={box}>
      <button onClick={keep} />
    </div>
  );
}
