/* sample { props: { log }, steps: [{ click: 'b' }, { click: 'i' }],
   html: ['', ' calls=[["b"],["ember","event at b"],["outer"]]', ' calls=[["b"],["ember","event at b"],["outer"],["i"]]'].map((calls) => `<div><p><b>b</b><i>i</i></p></div>${calls}`) } */
export default ({ log }) => (
  <div onClick={() => log('outer')}>
    <EventsAndEmberRow log={log}>
      <b onClick={() => log('b')}>b</b>
      <i onClick={(event) => (log('i'), event.stopPropagation())}>i</i>
    </EventsAndEmberRow>
  </div>
);
