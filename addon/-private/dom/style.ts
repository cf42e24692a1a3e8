import { hyphenate } from './attributes';

const UNITLESS =
  /^(--|(-\w+-)?(animation-iteration-count|aspect-ratio|border-image-(outset|slice|width)|box-(flex(-group)?|ordinal-group)|column(-count|s)|flex(-(grow|positive|shrink|negative|order))?|grid-(area|(row|column)(-(end|span|start))?)|font-weight|line-(clamp|height)|(\w+-)?opacity|order|orphans|scale|tab-size|widows|z-index|zoom|stroke-(dash\w+|miterlimit|width))$)/;

export function cssProperty(key: string): string {
  if (key.startsWith('--')) return key;
  return hyphenate(key)
    .replace(/^(ms|webkit)-/, '-$&')
    .replace('css-float', 'float');
}

/** A style object's value as CSS, with React's units. Empty means "not set". */
export function cssValue(property: string, value: unknown): string {
  if (value == null || typeof value === 'boolean') return '';
  const needsUnit = typeof value === 'number' && value !== 0 && !UNITLESS.test(property);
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
