function Tabs({ children }) {
  return <nav>{children}</nav>;
}
Tabs.Tab = ({ label }) => <a>{label}</a>;
const Wrapper = 'section';
export default () => (
  <Wrapper>
    <Tabs>
      <Tabs.Tab label="one" />
    </Tabs>
  </Wrapper>
);
