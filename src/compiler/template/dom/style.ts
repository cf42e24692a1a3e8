import { fixedStyle } from '../../shared/markup/dom-attributes';
import { constantOf, type Value } from '../values';

/** A style object as the text of an attribute, when all of it is known and harmless. */
export function staticStyle(style: Value): string | undefined {
  if (style.kind !== 'struct' || ![...style.fields.values()].every(constantOf)) return undefined;
  return fixedStyle([...style.fields].map(([key, field]) => [key, constantOf(field)!.value]));
}
