/* sample { props: { tags: ['a', 'b', 'c'], price: 3.14159, map: new Map([['k', 'v']]), user: { name: 'Ann', greet(word) { return `${word} ${this.name}`; } } } } */
export default ({ tags, price, map, user }) => (
  <p>
    {tags.slice(1).join(', ')} {price.toFixed(2)} {tags[0]} {tags[tags.length - 1]} {map.get('k')} {map.size}{' '}
    {user.greet('Hi')} {user['greet']('Yo')} {user.greet.bind({ name: 'Bo' }, 'Ho')()} {'abc'.length} {user.name[0]}{' '}
    {user.name.length} {tags.toReversed().join('')}
  </p>
);
