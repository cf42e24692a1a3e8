import Stock from '../components/stock';

const FRUIT = [
  { id: 1, name: 'Pears', left: 4 },
  { id: 2, name: 'Figs', left: 0 },
  { id: 3, name: 'Plums', left: 12 },
];

export default function Application() {
  return <Stock items={FRUIT} />;
}
