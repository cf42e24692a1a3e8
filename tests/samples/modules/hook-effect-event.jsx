/* sample { props: { room: 'a', tone: 'x', log }, steps: [{ props: { tone: 'y' } }, { props: { room: 'b' } }] } */
import { useEffect, useEffectEvent } from 'react';
export default function ({ room, tone, log }) {
  const say = useEffectEvent((word) => log(word, room, tone));
  useEffect(() => (say('join'), () => say('leave')), [room]);
  return null;
}
