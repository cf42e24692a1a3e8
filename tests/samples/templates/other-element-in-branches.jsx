/* sample { props: { on: true }, steps: [...['p', 'b', 'i', 'u'].map((tag) => ({ type: [`${tag} input`, tag] })), { click: 'hr' }, { props: { on: false } }] } */
export default function ({ on }) {
  const field = <input />;
  return (
    <div>
      <p>{on ? <input key="a" /> : <input key="b" />}</p>
      <b>
        {on ? (
          <>
            <br />
            <input />
          </>
        ) : (
          <>
            <input />
            <br />
          </>
        )}
      </b>
      <i>{on ? <span>{field}</span> : <em>{field}</em>}</i>
      <u>{on ? <s title="a">{field}</s> : <s>{field}!</s>}</u>
      <hr />
    </div>
  );
}
