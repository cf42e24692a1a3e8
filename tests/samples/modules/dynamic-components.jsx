/* sample { props: { kind: 'ok', level: 2 }, steps: [{ props: { kind: 'bad', level: 3 } }] } */
const Ok = () => <b>ok</b>;
const Bad = () => <i>bad</i>;
const icons = { ok: Ok, bad: Bad };
const Box = ({ as: Tag = 'div', icon: Icon, children }) => (
  <Tag title="t">
    {Icon && <Icon />}
    {children}
  </Tag>
);
export default function ({ kind, level }) {
  const Icon = icons[kind];
  const Heading = `h${level}`;
  const Either = level > 2 ? Ok : 'u';
  return (
    <Heading className={kind}>
      <Icon />
      <icons.ok />
      <Either />
      <Box icon={Bad}>a</Box>
      <Box as="nav">b</Box>
      <Box as={Ok} />
    </Heading>
  );
}
