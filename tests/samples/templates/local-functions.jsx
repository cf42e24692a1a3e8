/* sample { props: { items: ['a', 'b'], n: 1 }, steps: [{ props: { n: 5 } }] } */
const cell = (text, tone = 'plain') => <td className={tone}>{text}</td>;
export default function ({ items, n }) {
  function row(item, i) {
    return (
      <tr key={item}>
        {cell(item)}
        {cell(i + n, 'number')}
      </tr>
    );
  }
  const wrap = (content) => <tbody>{content}</tbody>;
  return (
    <>
      <table>{wrap(items.map(row))}</table>
      {(() => {
        if (n > 2) return <b>many</b>;
        return 'few';
      })()}
    </>
  );
}
