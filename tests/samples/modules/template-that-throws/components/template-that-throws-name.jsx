export default ({ user }) => <b>{user.name.trim().toUpperCase()}</b>;
