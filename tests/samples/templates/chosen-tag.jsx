/* sample { props: { big: true }, steps: [{ props: { big: false } }] } */
const Wrapper = 'section';
export default function ({ big }) {
  const Tag = big ? 'h1' : 'h2';
  return (
    <Wrapper>
      <Tag className="title">Hi</Tag>
    </Wrapper>
  );
}
