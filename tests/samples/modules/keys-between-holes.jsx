/* sample { props: { flip: false }, steps: [{ type: ['input', 'x'] }, { props: { flip: true } }, { props: { flip: false } }] } */
export default function ({ flip }) {
  const fields = ['a', 'b'].map((name) => <input key={name} name={name} />);
  if (flip) fields.reverse();
  return (
    <p>
      {fields[0]}and{fields[1]}
    </p>
  );
}
