/** 40 lines that print as .hbs. `name` makes each copy a file of its own. */
export const template = (name = 'Orders') => `interface Props {
  user: { name: string; avatar?: string; isAdmin: boolean };
  orders: { id: number; title: string; total: number; paid: boolean }[];
  onSelect: (event: Event) => void;
}

export default function ${name}({ user, orders, onSelect }: Props) {
  const count = orders.length;
  return (
    <section className="orders" data-name="${name}">
      <header className={user.isAdmin ? 'admin' : 'member'}>
        {user.avatar && <img src={user.avatar} alt={user.name} />}
        <h2>Orders of {user.name}</h2>
        <p>
          {count} {count === 1 ? 'order' : 'orders'}
        </p>
      </header>
      {count > 0 ? (
        <ul>
          {orders.map((order, index) => (
            <li key={order.id} className={order.paid ? 'paid' : 'due'}>
              <span className="place">{index + 1}.</span>
              <a href={\`/orders/\${order.id}\`} onClick={onSelect}>
                {order.title}
              </a>
              <b>{order.total.toFixed(2)}</b>
            </li>
          ))}
        </ul>
      ) : (
        <p className="empty">Nothing has been ordered yet.</p>
      )}
      <footer>
        <button type="button" disabled={count === 0} onClick={onSelect}>
          Pay for all
        </button>
      </footer>
    </section>
  );
}
`;

/** One template of `copies` times that markup. */
export function longTemplate(copies) {
  const [, head, markup] = /^([^]*return \()([^]*)\);\n\}\n$/.exec(template());
  return `${head}<>${markup.repeat(copies)}</>);\n}\n`;
}
