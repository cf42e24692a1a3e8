// Every known attribute, on each element that has it, with values that are easy to get wrong.
import { htmlElementAttributes } from 'html-element-attributes';
import { find, hastToReact, html, svg } from 'property-information';
import { sample } from './samples.mjs';

const VALUES = `[0, '', NaN, true, false, null, () => {}, 'a.txt', 2, undefined]`;

/** React moves these to the head, or they would load a page. */
const OTHER_TAGS = /^(applet|base|basefont|body|frame|frameset|head|html|isindex|link|meta|script|style|template)$/;
/** Each of these has samples of its own. */
const OTHER_PROPS =
  /^(on.*|style|autoFocus|action|formAction|is|(iframe|embed|object) (src|srcDoc|data)|select value)$/;

export const reactName = ({ property }) => hastToReact[property] ?? property;

function pairs() {
  const onHtml = Object.entries(htmlElementAttributes).flatMap(([tag, names]) =>
    names.map((name) => [tag === '*' ? 'div' : tag, reactName(find(html, name)).replace(/^shadowRoot.*/, 'id')]),
  );
  const extra = ['className', 'aria-hidden', 'data-a', 'role'].map((name) => ['p', name]);
  const onSvg = Object.values(svg.property)
    .filter(({ attribute }) => !/^(aria-|on)/.test(attribute))
    .map((info) => ['g', reactName(info)]);
  return [...onHtml, ...extra, ...onSvg].filter(
    ([tag, name]) => !OTHER_TAGS.test(tag) && !OTHER_PROPS.test(name) && !OTHER_PROPS.test(`${tag} ${name}`),
  );
}

const PAIRS = pairs();

function attributes(kind, print, prelude = '') {
  const name = `generated-attributes-${kind}`;
  const lines = (isSvg) =>
    PAIRS.filter(([tag]) => (tag === 'g') === isSvg).map(([tag, prop]) => `${print(tag, prop)}{"${prop}\\n"}`);
  const source = `export default function ({ v }) { ${prelude}
    return <main>${lines(false).join('\n')}<svg>${lines(true).join('\n')}</svg></main>; }`;
  const header = `((values) => ({ props: { v: values[0] }, steps: [...values.slice(1), values[0]].map((v) => ({ props: { v } })) }))(${VALUES})`;
  return sample(name, { [`components/${name}.jsx`]: source }, header);
}

const written = (tag, prop) => `<${tag} ${prop}={v} />`;
const AS_FUNCTION = 'for (const once of [1]) void once;';

export const attributeSamples = [
  attributes('template', written),
  attributes('function', written, AS_FUNCTION),
  attributes('spread', (tag, prop) => `<${tag} {...{ '${prop}': v }} />`, AS_FUNCTION),
];
