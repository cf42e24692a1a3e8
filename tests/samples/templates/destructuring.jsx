/* sample { props: { user: { name: 'Ann', age: 3 }, title: null, id: 4, pair: new Set(['x', 'y', 'z']) }, steps: [{ props: { size: 'l' } }] } */
export default function ({
  user: { name, ...others },
  size = 'm',
  label = size + '!',
  title = 'unused',
  id: number,
  pair: [, second, ...rest],
  options: { depth = 1 } = {},
}) {
  return (
    <p>
      {name} {size} {label} {title} {number} {second} {rest.join()} {depth} {JSON.stringify(others)}
    </p>
  );
}
