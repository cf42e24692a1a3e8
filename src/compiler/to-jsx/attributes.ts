// HTML attributes. Each gets React's name where React's rules give the same DOM, and `attr-` where they do not.
import type { ASTv1 as G } from '@glimmer/syntax';
import { kindOf } from '../../../addon/-private/dom/attributes';
import { isCustomElement } from '../../../addon/-private/dom/events/names';
import { CONTROLS, fixedStyle, fixedText, isLossy, lossAtTimes, printedName } from '../shared/markup/dom-attributes';
import { camelize, words } from '../shared/names';
import { BOOLEAN, type Code, code, isOnly, literal, NULLISH, object, STRING, TEXT } from './code';
import type { Place } from './conversion';
import { expression } from './expressions';
import { attribute, textAttribute } from './jsx';
import { usedAs } from './shapes';
import { joinText, type Part } from './strings';
import { fixedValue } from './syntax';

const CAMEL_CASE = words(
  'accessKey allowFullScreen autoCapitalize autoComplete autoCorrect autoPlay cellPadding cellSpacing charSet colSpan ' +
    'contentEditable crossOrigin dateTime encType enterKeyHint fetchPriority formAction formEncType formMethod ' +
    'formNoValidate formTarget frameBorder hrefLang inputMode itemProp itemScope itemType maxLength minLength ' +
    'noValidate playsInline popoverTarget readOnly referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet tabIndex useMap',
);
const REACT_NAMES = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ...[...CAMEL_CASE].map((name) => [name.toLowerCase(), name] as const),
]);

/** In JSX, these mean something other than an attribute. */
const SPECIAL =
  /^(on[A-Za-z]|mod-|attr-|suppress[A-Z]|(attributes|auto[fF]ocus|children|dangerouslySetInnerHTML|default(Value|Checked)|key|muted|ref|style)$)/;

/** `tag` is absent for a component. */
function reactName(name: string, tag: string | undefined): string | undefined {
  if (!tag) return /^(class$|data-|aria-)/.test(name) ? name : undefined;
  if (SPECIAL.test(name) || (CONTROLS.has(tag) && /^(value|checked)$/.test(name))) return undefined;
  if (isCustomElement(tag) && !/^(class$|data-|aria-)/.test(name)) return undefined;
  const spellings = [REACT_NAMES.get(name), camelize(name.replace(':', '-')), name];
  return spellings.find((prop) => prop && printedName(prop, tag) === name);
}

function styleObject(text: string): string | undefined {
  const declarations = text
    .split(';')
    .filter((part) => part.trim())
    .map((part) => /^\s*([a-z][a-z-]*)\s*:\s*(\S.*?)\s*$/.exec(part)?.slice(1) ?? []);
  const entries = declarations.map(([name = '', value = '']): [string, string] => [camelize(name), value]);
  const isSame = fixedStyle(entries) === declarations.map((parts) => parts.join(': ')).join('; ');
  const isUsable = entries.length > 0 && entries.every(([name]) => name) && new Map(entries).size === entries.length;
  return isUsable && isSame ? object(entries.map(([name, value]) => [name, literal(value)])) : undefined;
}

function fixedAttribute(name: string, text: string, tag: string | undefined): string | undefined {
  const style = tag && name === 'style' && styleObject(text);
  if (style) return `style={${style}}`;
  if (tag && name === 'style' && text && textAttribute(name, text).endsWith('"')) return textAttribute(name, text);
  if (tag === 'input' && name === 'value') return textAttribute('defaultValue', text);
  if (tag === 'input' && name === 'checked' && !text) return 'defaultChecked';
  const prop = reactName(name, tag);
  if (!prop) return undefined;
  if (kindOf(name, tag) === 'flag') return text ? undefined : prop;
  return fixedText(text, name, tag) === text ? textAttribute(prop, text) : undefined;
}

function agreesWithReact(name: string, value: Code, node: G.AttrValue, tag: string | undefined): boolean {
  switch (kindOf(name, tag)) {
    case 'flag':
      // Ember sets these as properties, which take any value for a boolean.
      return isOnly(value, BOOLEAN | NULLISH) || (name === 'disabled' && (tag === 'button' || CONTROLS.has(tag ?? '')));
    case 'url': {
      const start = node.type === 'ConcatStatement' && node.parts[0].type === 'TextNode' ? node.parts[0].chars : '';
      return (tag === 'a' && name === 'href' && isOnly(value, TEXT)) || /^(\.*\/|https?:|\w+\/)/.test(start);
    }
    case 'spelledOut':
    case undefined:
      return isOnly(value, TEXT);
    default:
      return false;
  }
}

/** In quotes, a value becomes text. But if every part is null or undefined, there is no attribute. */
export function quoted({ parts }: G.ConcatStatement, place: Place, tidy: (text: string) => string = String): Code {
  const mustaches = parts.filter((part) => part.type === 'MustacheStatement');
  const values = mustaches.length === parts.length ? mustaches.map((part) => expression(part, place)) : [];
  const [only, second] = values;
  if (only && !second && only.type & NULLISH)
    return isOnly(only, STRING | NULLISH) ? only : code(`${only.text}?.toString()`, STRING | NULLISH);
  const joined = joinText(
    parts.map((part): Part => (part.type === 'TextNode' ? tidy(part.chars) : part)),
    place,
  );
  if (!second || !values.every(({ type }) => type & NULLISH)) return joined;
  const areAbsent = values.map(({ text }) => `${text} == null`).join(' && ');
  return code(`(${areAbsent} ? undefined : ${joined.text})`, STRING | NULLISH);
}

const collapse = (text: string): string => text.replace(/[ \t\n]+/g, ' ');

export function checkName(name: string, node: G.Node, place: Place): void {
  if (!/^@?[\p{L}_$][\p{L}\p{N}_$-]*(:[\p{L}_][\p{L}\p{N}_-]*)?$/u.test(name))
    place.cx.refuse(node, `JSX cannot spell the attribute \`${name}\`.`, 'Rename it, or set it with a modifier.');
}

/** `tag` is absent for a component. `alwaysPrefixed`: under its own name, it would be an argument too. */
export function htmlAttribute(node: G.AttrNode, tag: string | undefined, place: Place, alwaysPrefixed = false): string {
  const { cx } = place;
  const { name, value } = node;
  if (name === '...attributes') return 'attributes';
  checkName(name, node, place);
  const tidy = name === 'class' ? collapse : String;
  if (value.type === 'TextNode') {
    const text = tidy(value.chars);
    return (!alwaysPrefixed && fixedAttribute(name, text, tag)) || textAttribute(`attr-${name}`, text);
  }
  if (value.type === 'MustacheStatement' && value.trusting)
    cx.refuse(
      node,
      'An attribute has triple curlies.',
      'Use double curlies, with `htmlSafe` if the value must not be sanitised.',
    );

  const prop = alwaysPrefixed ? undefined : reactName(name, tag);
  // React makes text of these, as Ember's quotes do.
  if (prop && value.type === 'ConcatStatement' && value.parts.length === 1 && /^(aria|data)-/.test(name))
    return `${prop}={${expression(value.parts[0] as G.MustacheStatement, place).text}}`;
  const converted = value.type === 'ConcatStatement' ? quoted(value, place, tidy) : expression(value, place, 'other');
  if (
    tag &&
    /^on[a-z]+$/.test(name) &&
    value.type === 'MustacheStatement' &&
    !isCustomElement(tag) &&
    !isOnly(converted, TEXT | BOOLEAN)
  )
    return `${name}={${usedAs('function', converted).text}}`;
  const isWritable = prop && !(tag && (isLossy(name, tag) || lossAtTimes(name, tag)));
  const agrees = agreesWithReact(name, converted, value, tag);
  if (!isWritable || !(agrees || cx.options.plain)) return `attr-${name}={${converted.text}}`;
  usedAs(kindOf(name, tag) === 'flag' ? 'boolean' : 'text', converted);
  return (agrees ? '' : cx.marks.add(node, 'attribute')) + attribute(prop, converted);
}

/** Of two attributes with one name the last wins, but where attributes can come from elsewhere too, classes add up. */
export function distinct({ attributes, modifiers }: G.ElementNode, isComponent: boolean): G.AttrNode[] {
  const classes = attributes.filter(({ name }) => name === 'class');
  const kept = attributes.filter(({ name }, at) => !attributes.slice(at + 1).some((later) => later.name === name));
  const merges = isComponent || modifiers.length > 0 || attributes.some(({ name }) => name === '...attributes');
  if (classes.length < 2 || !merges) return kept;
  const space = { ...classes[0]!.value, type: 'TextNode', chars: ' ' } as G.TextNode;
  const parts = classes
    .flatMap(({ value }) => [space, ...(value.type === 'ConcatStatement' ? value.parts : [value])])
    .slice(1);
  const isFixed = classes.every((node) => fixedValue(node) !== undefined);
  const value = isFixed
    ? { ...space, chars: classes.map(fixedValue).join(' ') }
    : { type: 'ConcatStatement', parts, loc: space.loc };
  return kept.map((node) => (node.name === 'class' ? ({ ...node, value } as G.AttrNode) : node));
}
