/* sample { props: { rows: [{ id: 1, at: { x: 'a' } }, { id: 2, at: { x: 'b' } }] },
   steps: [...['p', 'b', 'i', 'u', 's'].map((tag) => ({ type: [`${tag} input`, tag] })), { click: 'hr' },
   { props: { rows: [{ id: 2, at: { x: 'b' } }, { id: 3, at: { x: 'c' } }, { id: 1, at: { x: 'a' } }] } }] } */
export default ({ rows }) => (
  <div>
    <p>
      {rows.map((row) => (
        <input key={row.id} name={row.id} />
      ))}
    </p>
    <b>
      {rows.map(({ id, at }) => (
        <input key={`${id}-${at.x}`} name={id} />
      ))}
    </b>
    <i>
      {rows.map((row, i) => (
        <input key={i} name={row.id} />
      ))}
    </i>
    <u>
      {rows.map((row) => (
        <input name={row.id} />
      ))}
    </u>
    <s>{rows.map((row) => row.id < 3 && <input key={row.at.x.toUpperCase()} name={row.id} />)}</s>
    <hr />
  </div>
);
