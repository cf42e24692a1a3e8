/* sample { props: { items: ['a', 'b'] }, steps: [{ props: { items: ['b'] } }] } */
const List = ({ items, renderItem, renderEnd, label, children }) => (
  <ul>
    {items.map((item, i) => (
      <li key={item}>
        {renderItem(item)}
        {children(i, { item })}
        {label(item)}
      </li>
    ))}
    {renderEnd ? renderEnd() : 'no end'}
  </ul>
);
export default ({ items }) => (
  <List items={items} renderItem={(item) => <b>{item}</b>} label={(item) => item + '!'}>
    {(i, { item }) => (
      <i>
        {i}
        {item}
      </i>
    )}
  </List>
);
