/* sample { props: { a: 'x', on: true }, steps: [{ props: { on: false } }] } */
// prettier-ignore
export default ({ a, on }) => (
  <div>
    one
    two {a}
    <b>three</b>{' '}
    <i> four </i>   <u>five</u>
    {/* nothing */}
    &#32;six&nbsp;
    <pre>{'\n'}  {on && <b />}  {'\n'}end{'\n'}</pre>
    <p> {on ? <i> </i> : ' '} </p>
  </div>
);
