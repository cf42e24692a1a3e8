/* sample { props: { w: 10, c: 'red', more: { marginTop: 4, zIndex: 2 } },
   steps: [{ props: { w: 0, c: null, more: { flexGrow: 1 } } }, { props: { c: 'red; position: fixed', more: undefined } }] } */
export default ({ w, c, more }) => (
  <div style={{ padding: 4, lineHeight: 1.5, WebkitLineClamp: 2, fontFamily: '"A B", serif' }}>
    <p style={{ width: w, opacity: 0.5, backgroundColor: c, '--gap': 2, '--myColor': c && 'blue' }} />
    <p style={more} />
    <p style={w ? { top: w } : undefined} />
    <p style={{ color: 'red; top: 0' }} />
  </div>
);
