/* sample { props: { on: true, log }, steps: [{ props: { on: false } }, { click: 'button' }],
   html: ['<i></i><u></u><button>.</button>', '<button>.</button>', '<button>.</button> calls=[["poked",2]]'] } */
const seen = new Set();
const remember = (element) => void (element && seen.add(element));
export default ({ on, log }) => (
  <>
    {on && <i ref={remember} onClick={() => log('i')} />}
    {on && <u {...{ ['ref'.trim()]: remember, onClick: log }} />}
    <button
      onClick={() => {
        seen.forEach((element) => element.click());
        log('poked', seen.size);
      }}
    >
      .
    </button>
  </>
);
