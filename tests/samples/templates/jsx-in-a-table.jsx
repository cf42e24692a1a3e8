/* sample { props: { state: 'ok' }, steps: [{ props: { state: 'bad' } }, { props: { state: 'other' } }] } */
const icons = { ok: <b>ok</b>, bad: <i>bad</i> };
export default ({ state }) => (
  <p>
    {icons[state] ?? 'unknown'}
    {icons.ok}
  </p>
);
