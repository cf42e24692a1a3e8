import Greeting from '../components/greeting';

export default function Application() {
  return (
    <>
      <Greeting name="Zoey" unread={3} />
      <Greeting name="Tomster" unread={0} />
    </>
  );
}
