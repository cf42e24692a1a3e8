/* sample { props: { text: 'a', on: true, pick: 'y' }, steps: [{ type: ['input', 'x'] }, { click: '[type=checkbox]' }, { props: { text: 'b', pick: 'x' } }] } */
export default ({ text, on, pick }) => (
  <form>
    <input defaultValue={text} />
    <input type="checkbox" defaultChecked={on} />
    <input defaultValue="fixed" />
    <textarea defaultValue="d" />
    <select defaultValue={pick}>
      <option>x</option>
      <option>y</option>
    </select>
  </form>
);
