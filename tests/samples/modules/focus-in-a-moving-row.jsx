/* sample { props: { ids: ['a', 'b', 'c'], log }, steps: [{ type: ['input', 'x'] }, { props: { ids: ['b', 'c', 'a'] } }, { props: { ids: ['a', 'c', 'b'] } }, { props: { ids: ['c'] } }] } */
export default ({ ids, log }) => (
  <p onFocus={() => log('focus')} onBlur={() => log('blur')}>
    {ids.map((id) => (
      <input key={id} name={id} />
    ))}
  </p>
);
