// Templates are untyped, and the helpers exist to apply JavaScript's own coercions. Glimmer's insides are untyped too.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Operand = any;
