/* sample { props: { pick: 'b', text: 'hi', on: true, options: ['a', 'b', 'c'], many: ['a', 'c'], log },
   steps: [{ props: { pick: 'c', text: 'yo', on: false, many: ['b'] } }, { props: { pick: 'd', options: ['d', 'e', 'a'].reverse() } }] } */
export default ({ pick, text, on, options, many, log }) => (
  <form>
    <select value={pick} onChange={log}>
      {options.map((o) => (
        <option key={o} value={o}>
          {o}
        </option>
      ))}
    </select>
    <select multiple value={many} onChange={log}>
      <option>a</option>
      <option>b</option>
      <option>c</option>
    </select>
    <textarea value={text} readOnly />
    <input value={text} readOnly />
    <input type="checkbox" checked={on} readOnly />
    <input type="radio" checked={!on} readOnly />
    <input value={150} type="range" max={200} readOnly />
  </form>
);
