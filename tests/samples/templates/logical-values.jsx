/* sample { props: { zero: 0, empty: '', none: null, no: false, yes: true } } */
export default ({ zero, empty, none, no, yes }) => (
  <p>
    {zero ?? 'a'}|{zero || 'b'}|{empty ?? 'c'}|{none ?? 'd'}|{no && 'e'}|{zero && 'f'}|{yes || 'g'}
  </p>
);
