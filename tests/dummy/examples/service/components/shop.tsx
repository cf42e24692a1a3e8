import { useService } from 'ember-cli-jsx-templates/hooks';
import type Cart from '../services/cart';

function Buy({ item }: { item: string }) {
  const cart = useService<Cart>('cart');
  return <button onClick={() => cart.add(item)}>Buy {item}</button>;
}

// `items` is tracked, so this renders again when it changes.
function Basket() {
  const { items } = useService<Cart>('cart');
  return <output>Cart: {items.join(', ') || 'empty'}</output>;
}

export default function Shop() {
  return (
    <p className="card row">
      <Basket />
      <Buy item="tea" />
      <Buy item="cake" />
    </p>
  );
}
