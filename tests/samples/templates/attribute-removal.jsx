/* sample { props: { v: 'a', edit: true }, steps: [{ props: { v: undefined, edit: undefined } }, { props: { v: 'b', edit: false } }, { props: { v: null, edit: null } }] } */
export default ({ v, edit }) => (
  <div className={v} title={v} role={v} dir={v} contentEditable={edit}>
    <a href={v} target={v} />
    <img alt={v} />
    <input type={v} name={v} list={v} form={v} />
    <button type={v} />
    <iframe sandbox={v} />
  </div>
);
