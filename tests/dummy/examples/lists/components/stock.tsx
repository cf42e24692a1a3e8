interface Props {
  items: { id: number; name: string; left: number }[];
}

export default function Stock({ items }: Props) {
  return (
    <ul>
      {items.map((item) => (
        <li key={item.id}>
          <b>{item.name}</b>: {item.left || 'sold out'}
        </li>
      ))}
    </ul>
  );
}
