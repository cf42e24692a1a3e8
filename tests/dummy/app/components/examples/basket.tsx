interface Props {
  items: { id: number; name: string; stock: number }[];
}

export default ({ items }: Props) => (
  <ul>
    {items.map((item) => (
      <li key={item.id}>
        {item.name}: {item.stock || 'sold out'}
      </li>
    ))}
  </ul>
);
