/* sample { props: { mode: 'a', user: null, log },
   steps: [{ type: ['input', 'x'] }, { props: { mode: 'b', user: { name: 'ann' } } }, { props: { mode: 'c' } }, { click: 'b' }, { props: { mode: 'a', user: null } }] } */
export default function ({ mode, user, log }) {
  if (mode === 'a')
    return (
      <form className="a">
        <h1>A</h1>
        <input type="password" disabled={false} />
      </form>
    );
  if (mode === 'b')
    return (
      <form id={user.name.trim()} style={{ top: 1 }}>
        {/* B */}
        <h2>{user.name.toUpperCase()}</h2>
        <input type="text" />
        tail
      </form>
    );
  return (
    <form onClick={log} aria-busy>
      {null}
      <input required />
      <b>b</b>
    </form>
  );
}
