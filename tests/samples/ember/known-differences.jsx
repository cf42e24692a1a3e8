/* sample { props: { zero: 0, yes: true, list: [1, 2], none: null }, html: ['<p>|true|1,2|</p>'] } */
export default ({ zero, yes, list, none }) => (
  <p>
    {zero && <b />}|{yes}|{list}|{none.name}
  </p>
);
