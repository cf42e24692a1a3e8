/* sample { props: { log }, steps: [{ type: ['[name=text]', 'x'] }, { type: ['[name=number]', '5'] }, { press: ['[name=range]', 'End'] }, { click: '[name=box]' },
   { click: '[value=b]' }, { select: ['[name=one]', 'b'] }, { select: ['[name=many]', 'b'] }, { type: ['textarea', 'x'] }, { type: ['[name=spread]', 'x'] }] } */
export default function ({ log }) {
  const note = ({ target, currentTarget }) => log(target.name, target.value, currentTarget.localName);
  const options = ['a', 'b', 'c'].map((name) => <option key={name}>{name}</option>);
  return (
    <form onChange={note}>
      <input name="text" value="a" onChange={note} />
      <input name="number" type="number" value={1} />
      <input name="range" type="range" value={150} max={200} />
      <input name="box" type="checkbox" checked={false} />
      <input name="radio" type="radio" value="a" checked />
      <input name="radio" type="radio" value="b" checked={false} />
      <select name="one" value="a">
        {options}
      </select>
      <select name="many" multiple value={['a', 'c']}>
        {options}
      </select>
      <textarea name="area" value="a" />
      <input {...{ name: 'spread', value: 'a' }} />
    </form>
  );
}
