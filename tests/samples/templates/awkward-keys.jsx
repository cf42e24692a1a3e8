/* sample { props: { o: { 'a.png': 7, a: { png: 1 }, '': 'empty', 0: 'zero', this: 't', else: 'e', null: 'n', 'é': 'acute' }, file: 'a.png' } } */
export default ({ o, file }) => (
  <p>
    {o[file]} {o['a.png']} {o['']} {o[0]} {o.this} {o.else} {o[null]} {o.é}
  </p>
);
