/* sample { props: { text: 'a', on: false, many: ['a', 'c'], more: { name: 'spread', value: 'a' }, log },
   steps: [{ type: ['[name=text]', 'x'] }, { type: ['[name=number]', '5'] }, { click: '[name=box]' }, { click: '[value=b]' }, { select: ['[name=one]', 'b'] },
   { select: ['[name=many]', 'b'] }, { type: ['textarea', 'x'] }, { type: ['[name=spread]', 'x'] }, { type: ['[name=fixed]', 'x'] }, { props: { text: null } }] } */
export default ({ text, on, many, more, log }) => (
  <form onChange={log}>
    <input name="text" value={text} onChange={log} />
    <input name="number" type="number" value={many.length} />
    <input name="box" type="checkbox" checked={on} />
    <input name="radio" type="radio" value="a" checked={!on} />
    <input name="radio" type="radio" value="b" checked={on} />
    <select name="one" value={text}>
      <option>a</option>
      <option>b</option>
    </select>
    <select name="many" multiple value={many}>
      <option>a</option>
      <option>b</option>
      <option>c</option>
    </select>
    <textarea value={text} />
    <input {...more} />
    <input name="fixed" value="a" />
  </form>
);
