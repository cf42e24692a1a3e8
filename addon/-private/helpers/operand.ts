// Templates are untyped, and the helpers exist to apply JavaScript's own coercions.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Operand = any;
