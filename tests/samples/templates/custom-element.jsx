/* sample { props: { n: 1 }, steps: [{ props: { n: 2 } }] } */
export default ({ n }) => (
  <my-widget className="a" some-value={n} label="x">
    in
  </my-widget>
);
