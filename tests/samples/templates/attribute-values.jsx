/* sample { props: { v: false }, steps: [true, 'text', '', 0, 2, null, 'false', undefined].map((v) => ({ props: { v } })) } */
export default ({ v }) => (
  <div aria-expanded={v} data-on={v} hidden={v} draggable={v} spellCheck={v} title={v} id={v} lang={v}>
    <button disabled={v} name={v} value={v} />
    <a download={v} rel={v} />
    <details open={v} />
    <input required={v} readOnly={v} placeholder={v} />
    <canvas width={v} />
    <label htmlFor={v} />
  </div>
);
