/* sample { props: { name: 'a', on: true }, steps: [{ props: { on: false } }] } */
export default function ({ name, on }) {
  const title = <h1>{name}</h1>;
  const extra = on ? <b /> : null;
  const parts = [<i key="i" />, title, on && <u key="u" />];
  return (
    <div>
      {title}
      {extra ?? 'none'}
      {extra && <p>{extra}</p>}
      {parts}
      {parts.length}
      {parts[0]}
    </div>
  );
}
