/** The compiler replaces every call in a template. Its type is in types/hooks.d.ts. */
export function useState(): never {
  throw new Error('useState works only at the top of a component in a .jsx or .tsx file.');
}
