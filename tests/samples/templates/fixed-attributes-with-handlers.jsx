/* sample { props: { log } } */
export default ({ log }) => (
  <div draggable="false" spellCheck="false" translate="no" contentEditable="false" tabIndex={-1} onClick={log}>
    <img width="100%" alt="" onLoad={log} />
    <input disabled required readOnly maxLength={3} list="a" form="b" onKeyDown={log} />
    <details open hidden onToggle={log} />
    <a download href="#a" onClick={log} />
  </div>
);
