/* sample { props: { log },
   steps: [{ dblclick: 'p' }, { type: ['input', 'ab'] }, { click: 'b' }, { click: '[type=checkbox]' }, { select: ['select', 'y'] }, { hover: 'u' }] } */
export default ({ log }) => (
  <div>
    <p onDoubleClick={log}>p</p>
    <label onFocus={log.bind(null, 'focus')} onBlur={log.bind(null, 'blur')}>
      <input onChange={log} onKeyDown={log.bind(null, 'key')} />
    </label>
    <span onClick={log.bind(null, 'bubble')} onClickCapture={log.bind(null, 'capture')}>
      <b onClick={log.bind(null, 7)}>b</b>
    </span>
    <form onChange={log}>
      <input type="checkbox" onChange={log} />
      <select onChange={log}>
        <option>x</option>
        <option>y</option>
      </select>
    </form>
    <u onMouseEnter={log}>u</u>
  </div>
);
