/* sample { props: { v: null }, steps: [[], {}, '', '0', { isTruthy: false }, true, false].map((v) => ({ props: { v } })) } */
export default ({ v }) => (
  <div>
    {v ? <ul /> : <p />}
    {!v && <hr />}
    {v && <b />}
    {!!v || <i />}
    {v ? 'y' : 'n'}
    {(v && 'and') || 'or'}
  </div>
);
