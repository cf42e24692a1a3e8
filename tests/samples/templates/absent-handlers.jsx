/* sample { props: { log, on: false }, steps: [{ click: 'i' }, { click: 'b' }, { props: { on: true } }, { click: 'b' }, { props: { on: false } }, { click: 'b' }] } */
export default ({ log, on, missing }) => (
  <div>
    <i onClick={missing} onBlur={missing}>
      i
    </i>
    <b onClick={on ? log : undefined} onMouseDown={null}>
      b
    </b>
  </div>
);
