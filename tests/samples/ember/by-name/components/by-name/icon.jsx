export function Icon({ shape }) {
  return <i>{shape}</i>;
}
