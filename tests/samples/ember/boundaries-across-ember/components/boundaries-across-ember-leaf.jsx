import { use, useEffect } from 'react';

export default function Leaf({ value, log }) {
  useEffect(() => log('mounted'), [log]);
  if (value === 'broken') throw new Error(value);
  return <b>{value.then ? use(value) : value}</b>;
}
