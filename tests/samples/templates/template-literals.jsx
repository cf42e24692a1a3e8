/* sample { props: { kind: 'warn', none: null, list: [1, 2], no: false } } */
export default ({ kind, none, list, no, missing }) => (
  <p className={`box box-${kind} ${no && 'x'}`}>{`${none} ${missing} ${list} ${`<${kind}>`}`}</p>
);
