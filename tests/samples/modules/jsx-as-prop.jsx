/* sample { props: { title: 'A', log }, steps: [{ type: ['input', 'x'] }, { props: { title: 'B' } }, { click: 'u' }] } */
const Inner = ({ slot }) => <header>{slot}</header>;
const Card = ({ header, footer, aside, children }) => (
  <section>
    <Inner slot={header} />
    {children}
    {footer && <footer>{footer}</footer>}
    {aside ?? 'no aside'}
  </section>
);
export default ({ title, log }) => (
  <>
    <Card
      header={
        <h1>
          {title}
          <input />
          <Inner slot={<u onClick={() => log(title)}>{title}</u>} />
        </h1>
      }
      footer={title === 'B' ? <hr /> : null}
    >
      body
    </Card>
    <Card header="text" footer={<>fixed</>} />
  </>
);
