export default ({ head, note, row, title, children }) => (
  <section title={title}>
    <h1>{head}</h1>
    <input />
    {note}
    {['x', 'y'].map((name) => (
      <li key={name}>{row(name)}</li>
    ))}
    {children}
  </section>
);
