/* sample { props: { log, n: 1, on: false }, steps: [{ props: { n: 2 } }, { props: { on: true } }] } */
import React from 'react';
export default function ({ log, n, on }) {
  const [first] = React.useState(n);
  const [lazy] = React.useState(() => log('init') ?? 'lazy');
  if (!on) return null;
  return (
    <p>
      {first} {lazy}
    </p>
  );
}
