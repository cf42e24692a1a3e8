/* sample { props: { zero: 0 }, children: 'x', html: ['<p>|||||</p>'] } */
const Badge = ({ count }) => count && <b />;
export default function ({ zero, children }) {
  const badge = zero && <b />;
  const row = (count) => count && <i />;
  return (
    <p>
      {badge}|{row(zero)}|{[zero].map(row)}|{[zero].map((count) => count && <u />)}|{zero && children}|
      <Badge count={zero} />
    </p>
  );
}
