/* sample { props: { a: 1, b: 2 }, steps: [{ props: { b: 3 } }] } */
const Rest = ({ a, ...rest }) => (
  <p>
    {a}
    {JSON.stringify(rest)}
  </p>
);
export default (props) => (
  <>
    {Object.keys(props).join()}
    {props[['b'].join()]}
    <Rest a={props.a} b={props.b} Icon="i" />
  </>
);
