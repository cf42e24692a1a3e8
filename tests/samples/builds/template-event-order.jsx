/* sample { props: { log }, steps: [{ click: '[type=checkbox]' }, { click: '[type=radio]' }, { click: '[type=radio]' }, { type: ['[name=q]', 'a'] }, { click: 'button' }, { select: ['select', 'b'] }] } */
export default ({ log }) => (
  <form
    onChange={log.bind(null, 'form')}
    onChangeCapture={log.bind(null, 'down')}
    onClick={log.bind(null, 'click')}
    onInput={log.bind(null, 'input')}
    onInvalid={log.bind(null, 'invalid')}
  >
    <input type="checkbox" onChange={log.bind(null, 'box')} />
    <input type="radio" onChange={log.bind(null, 'radio')} />
    <input name="q" onChange={log.bind(null, 'text')} />
    <select onChange={log.bind(null, 'select')}>
      <option>a</option>
      <option>b</option>
    </select>
    <input required />
    <button>Send</button>
  </form>
);
