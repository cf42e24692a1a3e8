// React's attribute rules. The compiler and the run time share them, so a spread and a written attribute agree.
// tests/compiler/dom-tables.test.mjs checks the tables against the property-information package.

/* @__NO_SIDE_EFFECTS__ */
export function words(list: string): Set<string> {
  return new Set(list.split(/\s+/));
}

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['tabIndex', 'tabindex'],
  ['crossOrigin', 'crossorigin'],
]);

/** React writes these in camel case. */
const HYPHENATED = words(`accent-height accept-charset alignment-baseline arabic-form baseline-shift cap-height
  clip-path clip-rule color-interpolation color-interpolation-filters color-profile color-rendering dominant-baseline
  enable-background fill-opacity fill-rule flood-color flood-opacity font-family font-size font-size-adjust
  font-stretch font-style font-variant font-weight glyph-name glyph-orientation-horizontal glyph-orientation-vertical
  horiz-adv-x horiz-origin-x http-equiv image-rendering letter-spacing lighting-color marker-end marker-mid
  marker-start mask-type overline-position overline-thickness paint-order pointer-events rendering-intent
  shape-rendering stop-color stop-opacity strikethrough-position strikethrough-thickness stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor
  text-decoration text-rendering transform-origin underline-position underline-thickness unicode-bidi unicode-range
  units-per-em v-alphabetic v-hanging v-ideographic v-mathematical vector-effect vert-adv-y vert-origin-x
  vert-origin-y word-spacing writing-mode x-height`);

const NAMESPACES = new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
]);

/** The attributes that are not plain text, in lower case, by what they hold. */
const KINDS = {
  /** Present or absent. */
  flag: `allowfullscreen async autofocus autoplay checked controls credentialless default defer disabled
    disablepictureinpicture disableremoteplayback formnovalidate hidden inert itemscope loop multiple muted nomodule
    novalidate open playsinline readonly required reversed scoped seamless selected`,
  /** Present for `true`, or with a text. */
  flagOrText: 'capture download',
  /** A boolean is written out, as "true" or "false". */
  spelledOut:
    'autoreverse contenteditable draggable externalresourcesrequired focusable preservealpha spellcheck value',
  number: 'rowspan start',
  /** A number from 1 up. */
  count: 'cols rows size span',
  url: 'action formaction href src xlink:href',
};

type Kind = keyof typeof KINDS;

const KIND_BY_NAME = new Map(
  Object.entries(KINDS).flatMap(([kind, names]) => [...words(names)].map((name) => [name, kind as Kind] as const)),
);

/** A page has few names, and each render asks about them again. */
/* @__NO_SIDE_EFFECTS__ */
export function memoized<Result>(compute: (name: string) => Result): (name: string) => Result {
  const results = new Map<string, Result>();
  return (name) => {
    if (!results.has(name)) results.set(name, compute(name));
    return results.get(name)!;
  };
}

const kindByName = memoized((name) =>
  /^(aria|data)-/i.test(name) ? 'spelledOut' : KIND_BY_NAME.get(name.toLowerCase()),
);

export const kindOf = (name: string, tag?: string): Kind | undefined =>
  name === 'data' && tag === 'object' ? 'url' : kindByName(name);

export const isBooleanAttribute = (name: string): boolean => kindOf(name) === 'flag';

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The DOM's name for a React prop. Case is kept, because SVG minds it. */
export const attributeName = memoized((prop): string => {
  const hyphenated = hyphenate(prop);
  if (HYPHENATED.has(hyphenated)) return hyphenated;
  return NAMESPACES.has(hyphenated.split('-')[0]!) ? hyphenated.replace('-', ':') : (RENAMED.get(prop) ?? prop);
});

export const namespaceOf = (name: string): string | undefined => NAMESPACES.get(name.split(':', 2).at(-2)!);

/** Browsers skip blanks and control characters in a URL's scheme. */
const schemeOf = (url: string): string | undefined =>
  /^(javascript|vbscript|data):/i.exec(url.replace(/[\0- ]/g, ''))?.[1]!.toLowerCase();

/** Ember disarms these wherever it writes them, so they are disarmed everywhere. */
const isUnsafe = (scheme: string | undefined, tag: string | undefined): boolean =>
  scheme === 'vbscript' || (scheme === 'data' && (tag === 'iframe' || tag === 'object'));

/** The attribute's text, or null when it is left off the element. */
export function attributeText(value: unknown, name = '', tag?: string): string | null {
  if (value == null || typeof value === 'function' || typeof value === 'symbol') return null;
  const kind = name && kindOf(name, tag);
  const text = String(value);
  switch (kind) {
    case 'flag':
      return value ? '' : null;
    case 'spelledOut':
      return text;
    case 'number':
      return isNaN(Number(value)) ? null : text;
    case 'count':
      return Number(value) >= 1 ? text : null;
    default:
  }
  if (typeof value === 'boolean') return value && kind === 'flagOrText' ? '' : null;
  if (kind !== 'url') return text;
  // An empty URL would load the page itself, which only a link or a form may mean.
  const mayBeEmpty = name === 'href' ? !tag || tag === 'a' : name !== 'src' && name !== 'data';
  const scheme = schemeOf(text);
  if (text ? scheme === 'javascript' : !mayBeEmpty) return null;
  return isUnsafe(scheme, tag) ? `unsafe:${text}` : text;
}
