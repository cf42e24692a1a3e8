/* sample { props: { towns: ['Bath', 'Ely', 'Hull', 'Rye', 'York'], log }, steps: [{ click: 'b' }, { props: { towns: ['Bath', 'York'] } }, { click: 'i' }] } */
export default function Towns({ towns, log }) {
  const york = () => document.querySelector('#root [title=York]');
  return (
    <div>
      <b onClick={() => (york().scrollTop = 40)}>scroll</b>
      <i onClick={() => log(york().scrollTop)}>read</i>
      {towns.map((town) => (
        <section key={town} title={town} style={{ height: 30, overflow: 'auto' }}>
          <p style={{ height: 200 }}>{town}</p>
        </section>
      ))}
    </div>
  );
}
