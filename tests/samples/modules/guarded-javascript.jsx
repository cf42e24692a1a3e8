/* sample { props: { list: null }, steps: [{ props: { list: [1, 2] } }, { props: { list: null } }] } */
const explode = () => {
  throw new Error('not guarded');
};
export default function ({ list, never }) {
  if (!list)
    return (
      <p>
        {never && explode()}
        {never ? new URL('') : 'none'}
      </p>
    );
  const even = list.filter((n) => n % 2 === 0);
  return <p>{even.join()}</p>;
}
