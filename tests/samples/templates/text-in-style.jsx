/* sample { props: { color: 'red' } } */
export default ({ color }) => (
  <style>
    {'p > a::after { content: "&"; }'}
    {`i{color:${color}}`}
  </style>
);
