/* sample { props: { count: function* () { for (let n = 1; ; n++) yield n; } } } */
export default function ({ count }) {
  const [first, , third] = count();
  return (
    <p>
      {first} {third}
    </p>
  );
}
