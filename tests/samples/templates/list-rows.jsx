/* sample { props: { rows: [{ id: 1, cells: ['a', 'b'] }, { id: 2, cells: [] }] }, steps: [{ props: { rows: [] } }] } */
export default ({ rows }) => (
  <table>
    <tbody>
      {rows.map(({ id, cells }, i, all) => {
        const place = i + 1;
        return (
          <tr key={id}>
            <th>
              {place}/{all.length}
            </th>
            {cells.map((td) => (
              <td key={td}>
                {td}
                {id}
              </td>
            ))}
          </tr>
        );
      })}
    </tbody>
  </table>
);
