import Card from '../components/card';

export default function Application() {
  return (
    <>
      <Card title="With a block">
        <p>This paragraph comes from the caller.</p>
      </Card>
      <Card title="Without one" />
    </>
  );
}
