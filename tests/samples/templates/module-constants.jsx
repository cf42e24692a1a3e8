/* sample { props: { size: 'large' } } */
const SIZES = { small: 1, large: 2 };
const NAMES = ['a', 'b'];
const LIMIT = SIZES.large * 10;
const rule = <hr />;
export default ({ size }) => (
  <div>
    {SIZES[size]} {LIMIT}
    {rule}
    {NAMES.map((name) => (
      <i key={name}>{name}</i>
    ))}
    {rule}
  </div>
);
