/* sample { props: { user: null }, steps: [{ props: { user: { name: 'ann', tags: ['a'] } } }, { props: { user: undefined } }] } */
export default function ({ user }) {
  const shout = user && user.name.toUpperCase();
  return (
    <p title={user ? user.name.trim() : 'none'}>
      {shout}|{user?.name.trim().length ?? 'none'}|{!user || user.tags.join()}|{user?.missing?.()}|
      {user && user.tags.map((tag) => <b key={tag.trim()}>{user.name.at(0)}</b>)}
    </p>
  );
}
