import Stopwatch from '../components/stopwatch';

export default function Application() {
  return <Stopwatch />;
}
