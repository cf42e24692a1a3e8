export type Cleanup = () => void;

/** Gives a ref its value. Returns what takes it back. */
export function attachRef(ref: unknown, value: unknown): Cleanup | undefined {
  if (!ref) return undefined;
  const assign = typeof ref === 'function' ? ref : (current: unknown) => void Object.assign(ref, { current });
  const cleanup: unknown = assign(value);
  return typeof cleanup === 'function' ? (cleanup as Cleanup) : () => assign(null);
}
