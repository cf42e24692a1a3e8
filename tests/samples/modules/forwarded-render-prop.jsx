const Inner = ({ row }) => <p>{row(1)}</p>;
const Outer = ({ row }) => <Inner row={row} />;
export default () => <Outer row={(n) => <b>{n}</b>} />;
