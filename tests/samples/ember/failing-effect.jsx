/* sample { props: { n: 1, log }, steps: [{ props: { n: 2 } }], since: '3.28', reports: /on purpose/,
   html: ['<p>1</p> calls=[["+",1]]', '<p>2</p> calls=[["+",1],["-",1],["+",2]]'] } */
import { useEffect, useLayoutEffect } from 'react';
const fail = () => {
  throw new Error('on purpose');
};
export default function ({ n, log }) {
  useLayoutEffect(fail);
  useEffect(() => fail);
  useEffect(() => (log('+', n), () => log('-', n)));
  return <p>{n}</p>;
}
