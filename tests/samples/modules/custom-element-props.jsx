/* sample { props: { on: true, log }, steps: [{ click: 'b' }, { props: { on: false } }, { click: 'b' }] } */
if (!customElements.get('sample-dial'))
  customElements.define(
    'sample-dial',
    class extends HTMLElement {
      level = null;
    },
  );
export default ({ on, log }) => (
  <sample-dial
    level={[1]}
    flag={on}
    className="a"
    onTurned={on ? () => log('cased') : null}
    ondial-set={() => log('dashed')}
    onClick={(event) => log(event.currentTarget.level)}
  >
    <b
      onClick={({ target }) =>
        ['Turned', 'turned', 'dial-set'].forEach((type) => target.parentNode.dispatchEvent(new Event(type)))
      }
    >
      b
    </b>
  </sample-dial>
);
