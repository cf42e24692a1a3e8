/* sample { props: { n: 2 }, steps: [3, null, 4, undefined].map((n) => ({ props: { n } })) } */
export default ({ n }) => (
  <div tabIndex={n}>
    <textarea rows={n} maxLength={n} />
    <input min={n} size={n} minLength={n} />
    <ol start={n}>
      <li value={n} />
    </ol>
    <progress value={n} max={n} />
    <meter value={n} max={10} />
    <table>
      <tbody>
        <tr>
          <td colSpan={n} />
        </tr>
      </tbody>
    </table>
  </div>
);
