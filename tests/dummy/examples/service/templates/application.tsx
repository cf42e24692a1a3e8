import Shop from '../components/shop';

export default function Application() {
  return <Shop />;
}
