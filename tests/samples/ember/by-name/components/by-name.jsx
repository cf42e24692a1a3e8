/* sample { props: { log }, steps: [{ click: 'button' }],
   html: ['', ' calls=[["event at button"]]'].map((calls) => `<button aria-label="l" class="c" data-test-name="item" name="foo" style="top: 1px;">42 true wide 1</button>HEY, Ann<i>star</i>${calls}`) } */
<>
  <ByName.Button
    attr-name="foo"
    value={42}
    data-test-name="item"
    aria-label="l"
    class="c"
    className="wide"
    open
    style={{ top: 1 }}
    onChange={props.log}
  />
  {byNameShout('hey', named({ to: 'Ann' }))}
  <ByName.Box icon={<ByName.Icon shape="star" />} />
</>;
