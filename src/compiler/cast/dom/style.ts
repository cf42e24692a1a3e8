import { cssProperty, cssValue } from '../../../../addon/-private/dom/style';
import { constantOf, type Value } from '../values';

/** Values that cannot end their own declaration, or open a string or a comment. */
const HARMLESS = /^([\w\s#%.,+-]|\([\w\s#%.,+-]*\))*$/;

/** A style object as the text of an attribute, when all of it is known and harmless. */
export function staticStyle(style: Value): string | undefined {
  if (style.kind !== 'struct') return undefined;
  const declarations: string[] = [];
  for (const [key, field] of style.fields) {
    const known = constantOf(field);
    const property = cssProperty(key);
    const text = known && cssValue(property, known.value);
    if (text === undefined || !/^[\w-]+$/.test(property) || !HARMLESS.test(text)) return undefined;
    if (text) declarations.push(`${property}: ${text}`);
  }
  return declarations.join('; ');
}
