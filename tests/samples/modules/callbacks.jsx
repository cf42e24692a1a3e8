/* sample { props: { todos: [{ id: 2, done: true }, { id: 1, done: false }], max: 5 }, steps: [{ props: { max: 0 } }] } */
export default function ({ todos, max }) {
  const open = todos.filter((todo) => !todo.done && todo.id <= max);
  const sorted = [...todos].sort((a, b) => a.id - b.id);
  return (
    <p>
      {open.length} of {todos.reduce((n) => n + 1, 0)} {/^\d+$/.test(String(max)) ? 'n' : '-'} {new Date(max).getTime()}{' '}
      {Math.max(...todos.map(({ id }) => id))}
      {sorted.map(({ id }) => (
        <b key={id}>{id}</b>
      ))}
      {String.raw`\n${max}`}
    </p>
  );
}
