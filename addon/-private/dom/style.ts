import { hyphenate, memoized, words } from './attributes';

/** A number for one of these gets no `px`, with or without a vendor's prefix. */
const UNITLESS = words(`animation-iteration-count aspect-ratio border-image-outset border-image-slice
  border-image-width box-flex box-flex-group box-ordinal-group column-count columns fill-opacity flex flex-grow
  flex-negative flex-order flex-positive flex-shrink flood-opacity font-weight grid-area grid-column grid-column-end
  grid-column-span grid-column-start grid-row grid-row-end grid-row-span grid-row-start line-clamp line-height opacity
  order orphans scale stop-opacity stroke-dasharray stroke-dashoffset stroke-miterlimit stroke-opacity stroke-width
  tab-size widows z-index zoom`);

const isUnitless = (property: string): boolean => UNITLESS.has(property.replace(/^-\w+-/, ''));

export const cssProperty = memoized((key) => {
  if (key.startsWith('--')) return key;
  return hyphenate(key)
    .replace(/^(ms|webkit)-/, '-$&')
    .replace('css-float', 'float');
});

/** A style object's value as CSS, with React's units. Empty means "not set". */
export function cssValue(property: string, value: unknown): string {
  if (value == null || typeof value === 'boolean') return '';
  // A blank is a value of a custom property.
  if (property.startsWith('--')) return String(value);
  const needsUnit = typeof value === 'number' && value !== 0 && !isUnitless(property);
  return needsUnit ? `${value}px` : String(value).trim();
}

export type Declarations = Map<string, [value: string, priority?: string]>;

/** Sets properties one at a time, so that no value can smuggle in a second declaration. */
export function updateStyle(element: Element, next: Declarations, previous?: Declarations): void {
  const { style } = element as HTMLElement;
  previous?.forEach((_, property) => next.has(property) || style.removeProperty(property));
  next.forEach((declaration, property) => {
    if (String(declaration) !== String(previous?.get(property))) style.setProperty(property, ...declaration);
  });
}

export function checkStyle(object: unknown): void {
  if (object && (typeof object !== 'object' || 'toHTML' in object)) {
    throw new TypeError('`style` takes an object, such as { color: "red" }');
  }
}

/** A React style object's declarations. */
export function declarationsOf(object: unknown): Declarations {
  const declarations: Declarations = new Map();
  checkStyle(object);
  for (const [key, value] of Object.entries(object || {})) {
    const property = cssProperty(key);
    declarations.set(property, [cssValue(property, value)]);
  }
  return declarations;
}
