export default ({ before, children, after }) => (
  <section>
    {before}
    {children}
    <footer>{after}</footer>
  </section>
);
