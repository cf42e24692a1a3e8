/* sample { props: { user: { name: 'Ann' } }, throws: /An object with the keys \{name\} cannot be rendered/ } */
export default ({ user }) => <p onClick={() => {}}>{user}</p>;
