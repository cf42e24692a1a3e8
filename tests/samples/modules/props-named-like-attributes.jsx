/* sample { props: { c: 'red' }, steps: [{ props: { c: 'blue' } }] } */
const Box = ({ className, style, id, open }) => (
  <p className={`box ${className}`} style={style} id={id}>
    {open === true && 'open'}
  </p>
);
export default ({ c }) => <Box className="wide" style={{ color: c }} id="a" open />;
