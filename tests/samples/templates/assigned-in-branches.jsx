/* sample { props: { admin: false, n: 0 }, steps: [{ type: ['input', 'x'] }, { props: { admin: true } }, { props: { n: 3 } }] } */
export default function ({ admin, n }) {
  let badge;
  let classes = 'row';
  const before = classes;
  if (admin) badge = <b>admin</b>;
  else badge = <i>guest</i>;
  if (n > 0) classes += ' full';
  n ||= 'none';
  return (
    <p className={classes} title={before}>
      {badge}
      {n}
      <input />
    </p>
  );
}
