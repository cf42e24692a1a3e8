import Counter from '../components/counter';

export default function Application() {
  return (
    <>
      <Counter step={1} />
      <Counter step={10} />
    </>
  );
}
