/* sample { props: { a: 1 } } */
const Sum = ({ a, b }) => <p>{a + b}</p>;
export default function ({ a }) {
  const shared = { a, b: 2 };
  return (
    <>
      <Sum {...{ a, b: 1 }} />
      <Sum {...shared} b={5} />
    </>
  );
}
