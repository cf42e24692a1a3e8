/* sample { props: { id: 1, title: 'a' }, steps: [{ type: ['input', 'x'] }, { props: { title: 'b' } }, { props: { id: 2 } }] } */
export default ({ id, title }) => (
  <p>
    <input key={id} title={title} />
  </p>
);
