/* sample { props: { a: '1', b: 2, c: 3, o: { k: 1 }, d: new Date(0) } } */
export default ({ a, b, c, o, d }) => (
  <p>
    {a + b} {b + c + a} {a + ' ' + b} {-b} {+a + 1} {b ** c % 5} {b - (c - 1)} {b / 0} {~b} {b << c} {typeof o}{' '}
    {'k' in o ? 'in' : 'out'} {d instanceof Date ? 'date' : 'other'} {a == 1 ? 'loose' : ''} {a === 1 ? 'strict' : ''}{' '}
    {'10' < '9' ? 'text' : 'number'} {void 0} {d - 0}
  </p>
);
