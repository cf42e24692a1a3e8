/* sample { props: { zero: 0, yes: true, list: [1, 2], none: null }, html: ['<p>||12|</p>'], since: '3.28' } */
export default ({ zero, yes, list, none }) => (
  <p>
    {zero && <b />}|{yes}|{list}|{none.name}
  </p>
);
