// The type of a prop, worked out from what the template does with it.
import { propertyKey } from './code';

export interface Shape {
  fields?: Map<string, Shape>;
  /** What a loop finds in it. */
  item?: Shape;
  is?: 'function' | 'number' | 'element' | 'key' | 'text' | 'boolean' | 'object';
}

export function fieldOf(shape: Shape | undefined, name: string): Shape | undefined {
  if (!shape) return undefined;
  shape.fields ??= new Map();
  if (!shape.fields.has(name)) shape.fields.set(name, name === 'length' ? { is: 'number' } : {});
  return shape.fields.get(name);
}

export const itemOf = (shape: Shape | undefined): Shape | undefined => shape && (shape.item ??= {});

export function usedAs<Used extends { shape?: Shape | undefined }>(is: Shape['is'], used: Used): Used {
  if (used.shape) used.shape.is ??= is;
  return used;
}

const TYPES = {
  function: '((...args: unknown[]) => unknown)',
  number: 'number',
  element: 'Element',
  key: '(string | number)',
  text: 'string',
  boolean: 'boolean',
  object: 'object',
};

export function printShape({ fields, item, is }: Shape): string {
  const own = [...(fields ?? [])].filter(([name]) => !(item && name === 'length'));
  const members = own.map(([name, field]) => `${propertyKey(name)}?: ${printShape(field)}`);
  const parts = [is && TYPES[is], item && `(${printShape(item)})[]`, members.length && `{ ${members.join('; ')} }`];
  return parts.filter(Boolean).join(' & ') || 'unknown';
}
