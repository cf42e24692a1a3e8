/* sample { props: { ids: [4, 5], onPick: log, tag: 'a' },
   steps: [{ click: 'button:last-child' }, { props: { ids: [9, 4], tag: 'b' } }, { click: 'button:last-child' }] } */
export default (props) => (
  <div>
    {props.ids.map((id, i) => (
      <button
        key={id}
        onClick={(event) => {
          event.preventDefault();
          props.onPick(id, i, props.tag);
        }}
      >
        {id}
      </button>
    ))}
  </div>
);
