// How a prop of a DOM element is printed, in both kinds of component.
import { attributeName, attributeText, kindOf, namespaceOf } from '../../../../addon/-private/dom/attributes';
import { cssProperty, cssValue } from '../../../../addon/-private/dom/style';
import { words } from '../names';
import { HTML_ELEMENTS } from './elements';

export const CONTROLS = words('input select textarea');

/** Glimmer sets these as properties, which do not keep the text that React gives the attribute. */
const LOSSY = words('autocorrect draggable height size spellcheck translate width');
/** The same, for odd values only. Converted templates leave them to Glimmer, and are easier to read for it. */
const LOSSY_AT_TIMES = words('cols compact declare hspace nonce rows span start vspace');
/** Here an odd value, such as NaN, even throws. */
const GAUGES = words('meter progress');
const GAUGE_NUMBERS = words('high low max min optimum value');

/** An element's own properties, which Glimmer would assign where React writes an attribute of the same name. */
const PROPERTIES = words(
  'add after animate append areas assign before blur buffered caption cells click close closest complete contains ' +
    'control dataset decode duration elements encoding ended error files focus hash host hostname indeterminate index ' +
    'item labels length load matches normalize options origin password pathname pause paused play played port position ' +
    'prefix prepend protocol remote remove reset scroll search seekable seeking select show submit text track ' +
    'username validity volume x y',
);
/** The same, on some elements only. Ember also takes every address of an <embed> for unsafe. */
const ON_SOME_TAGS = /^((legend|option|output) form|(fieldset|output|select|textarea) type|embed src)$/;

export function printedName(prop: string, tag: string): string {
  return HTML_ELEMENTS.has(tag) ? attributeName(prop).toLowerCase() : attributeName(prop);
}

export const isLossy = (name: string, tag: string): boolean => HTML_ELEMENTS.has(tag) && LOSSY.has(name);

/** With `laterValues`, Glimmer can still write the first, which is all that FastBoot shows. */
export function lossAtTimes(name: string, tag: string): 'laterValues' | 'anyValue' | undefined {
  if (GAUGES.has(tag) && GAUGE_NUMBERS.has(name)) return 'anyValue';
  if ((HTML_ELEMENTS.has(tag) && PROPERTIES.has(name)) || ON_SOME_TAGS.test(`${tag} ${name}`)) return 'anyValue';
  // Glimmer gives an attribute such as `xlink:href` its namespace only if it is there from the start.
  if (namespaceOf(name)) return 'laterValues';
  return LOSSY_AT_TIMES.has(name) || (tag === 'li' && name === 'value') ? 'laterValues' : undefined;
}

/** The text of an attribute whose value is written out. A `javascript:` URL is the author's own, and not data. */
export function fixedText(value: unknown, name: string, tag?: string): string | null {
  return kindOf(name, tag) === 'url' && value && typeof value === 'string' ? value : attributeText(value, name, tag);
}

/** Values that cannot end their own declaration, or open a string or a comment. */
const HARMLESS = /^([\w\s#%.,+-]|\([\w\s#%.,+-]*\))*$/;

/** A style object as the text of an attribute, when all of it is harmless. */
export function fixedStyle(entries: [key: string, value: unknown][]): string | undefined {
  const declarations: string[] = [];
  for (const [key, value] of entries) {
    const property = cssProperty(key);
    const text = cssValue(property, value);
    if (!/^[\w-]+$/.test(property) || !HARMLESS.test(text)) return undefined;
    if (text) declarations.push(`${property}: ${text}`);
  }
  return declarations.join('; ');
}
