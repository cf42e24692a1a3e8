// React's attribute rules. The compiler and the run time share them, so a spread and a written attribute agree.

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['tabIndex', 'tabindex'],
  ['crossOrigin', 'crossorigin'],
]);
const HYPHENATED =
  /^(accept|alignment|baseline|clip(?!PathU)|color|dominant|enable|fill|flood|font|glyph(?!R)|http|image(?=R)|letter|lighting|marker(?=[EMS])|mask(?=T)|overline|paint|pointer|shape|stop|strikethrough|stroke|text(?!L)|transform|underline|unicode|vector|word|writing)[A-Z]/;
const BOOLEAN =
  /^(allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|disablepictureinpicture|disableremoteplayback|(form)?novalidate|hidden|inert|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|scoped|seamless|selected)$/i;
const SPELLS_OUT_BOOLEANS =
  /^(aria-|data-|(contenteditable|draggable|spellcheck|value|focusable|preservealpha|autoreverse)$)/i;

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The DOM's name for a React prop. Case is kept, because SVG minds it. */
export function attributeName(prop: string): string {
  if (HYPHENATED.test(prop)) return hyphenate(prop);
  if (/^(xlink|xml|xmlns)[A-Z]/.test(prop)) return hyphenate(prop).replace('-', ':');
  return RENAMED.get(prop) ?? prop;
}

export function isBooleanAttribute(name: string): boolean {
  return BOOLEAN.test(name);
}

/** The attribute's text, or null when it is left off the element. */
export function attributeText(value: unknown, name = ''): string | null {
  if (value == null || typeof value === 'function' || typeof value === 'symbol') return null;
  if (isBooleanAttribute(name)) return value ? '' : null;
  if (typeof value === 'boolean' && !SPELLS_OUT_BOOLEANS.test(name)) {
    return value && /^(capture|download)$/.test(name) ? '' : null;
  }
  return name === 'src' && value === '' ? null : String(value);
}
