const Box = ({ children }) => <div>{children ?? 'empty'}</div>;
const Source = ({ children }) => children('value');
const Through = ({ children }) => <Box>{children}</Box>;
const ThroughSource = ({ children }) => <Source>{children}</Source>;
export default () => (
  <>
    <Through />
    <Through>full</Through>
    <ThroughSource>{(value) => <b>{value}</b>}</ThroughSource>
    <Box children="prop" />
  </>
);
