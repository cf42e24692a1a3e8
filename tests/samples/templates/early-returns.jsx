/* sample { props: { list: null }, steps: [[], ['a'], ['a', 'b'], null].map((list) => ({ props: { list } })) } */
export default function ({ list }) {
  if (!list) return null;
  const count = list.length;
  if (count < 2) {
    if (count === 0) return <p>Empty</p>;
  } else {
    return;
  }
  return <p>{list[0].toUpperCase()}</p>;
}
