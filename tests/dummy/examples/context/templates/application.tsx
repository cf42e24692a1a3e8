import Weather from '../components/weather';

export default function Application() {
  return <Weather />;
}
