/* sample { props: { rows: [null, { name: 'a' }] }, steps: [{ props: { rows: [{ name: 'b' }, null] } }] } */
export default ({ rows }) =>
  rows.map((row, i) => {
    if (!row) return <hr key={i} />;
    const name = row.name.toUpperCase();
    return (
      <p key={i} title={name}>
        {name}
      </p>
    );
  });
