/* sample { props: { on: true, log, box: { current: null } }, steps: [{ props: { on: false } }] } */
const calls = [];
const track = (element) => void calls.push(element?.localName ?? null);
const withCleanup = (element) => {
  element.dataset.seen = element.isConnected;
  return () => calls.push('cleanup');
};
export default ({ on, box }) => (
  <div>
    {on && <p ref={track} />}
    {on && <b ref={withCleanup} />}
    <i ref={box} />
  </div>
);
