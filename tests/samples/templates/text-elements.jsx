/* sample { props: { a: '<b>&amp;' }, steps: [{ props: { a: 'x' } }] } */
export default ({ a }) => (
  <div>
    <select>
      <option value={a}>{a} &lt; b</option>
    </select>
    <svg>
      <title>{a} &amp; c</title>
    </svg>
    <pre>{`\n${a}`}</pre>
    <video muted controls loop={!!a} />
    <code>{'${a}`'}</code>
  </div>
);
