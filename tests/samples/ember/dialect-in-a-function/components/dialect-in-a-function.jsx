/* sample { props: { log }, steps: [{ click: 'button' }, { click: 'u' }],
   html: [[1, ''], [2, ''], [2, ' calls=[["event at u"]]']].map(([n, calls]) =>
     `<button aria-label="l" class="c" data-n="${n}" name="foo" style="top: ${n}px;">${n} s</button><h1>h${n}</h1>b${n}<i class="x">${n} big</i><p class="own given" data-a="1" id="i" style="color: red;">${n}#1 a${n}</p><u>u</u>${calls}`) } */
import { useState } from 'react';
const Own = ({ children }) => (
  <p class="own" attributes>
    {children}
  </p>
);
export default function () {
  const [n, setN] = useState(1);
  const more = { extra: 's', 'data-n': n };
  return (
    <>
      <DialectInAFunction.Button
        attr-name="foo"
        aria-label="l"
        class="c"
        style={{ top: n }}
        value={n}
        onPress={() => setN(n + 1)}
        {...more}
      />
      <DialectInAFunction.Blocks
        header={(word) => (
          <h1>
            {word}
            {n}
          </h1>
        )}
        icon={<DialectInAFunction.Icon shape={n} />}
        as={word}
      >
        {word}
        {n}
      </DialectInAFunction.Blocks>
      <Own class="given" attr-id="i" data-a={1} mod-style={{ color: 'red' }}>
        {dialectCounted(n, named({ mark: '#' }))} {concat('a', n)}
      </Own>
      <u mod-on={('click', props.log)}>{0 && <b />}u</u>
    </>
  );
}
