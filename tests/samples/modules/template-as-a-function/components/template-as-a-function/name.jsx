export default function Name({ name }) {
  return <b>{name}</b>;
}
