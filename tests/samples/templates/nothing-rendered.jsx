/* sample { props: { none: null, n: 0, empty: '' } } */
export default ({ none, missing, n, empty }) => (
  <p>
    {null}
    {undefined}
    {true}
    {false}
    {none}
    {missing}
    {n}
    {empty}
    {n > 1}
    {!n}
    {[1, null, 'a', [2]]}
  </p>
);
