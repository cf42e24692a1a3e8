/* sample { since: '3.28', props: { names: ['gold', 'silver'], log } } */
export default function ({ names, log }) {
  const walk = names.values();
  const first = walk.next().value;
  const second = walk.next().value;
  const [one, two] = [log(1), log(2)];
  return (
    <p>
      {second} after {first} {two} {one}
    </p>
  );
}
