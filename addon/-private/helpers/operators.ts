import { define } from './define';
import type { Operand } from './operand';

type Binary = (a: Operand, b: Operand) => unknown;

const BINARY = {
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  in: (a, b) => a in b,
  instanceof: (a, b) => a instanceof b,
} satisfies Record<string, Binary>;

const UNARY = {
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
  typeof: (a) => typeof a,
} satisfies Record<string, (a: Operand) => unknown>;

/** `(jsx-op "-" a)`, or `(jsx-op a "+" b "+" c)` from left to right. */
export function operate(...terms: Operand[]): unknown {
  if (terms.length === 2) return UNARY[terms[0] as keyof typeof UNARY](terms[1]);
  let result = terms[0];
  for (let i = 1; i < terms.length; i += 2) result = BINARY[terms[i] as keyof typeof BINARY](result, terms[i + 1]);
  return result;
}

export const jsxOp = define(operate);

export const jsxTruthy = define((value) => !!value);
export const jsxNot = define((value) => !value);
export const jsxConcat = define((...parts) => ''.concat(...parts));

// The ecosystem's arithmetic helpers take any number of operands, so these stand-ins do too.
/* @__NO_SIDE_EFFECTS__ */
function fold(operator: Binary): object {
  return define((...operands) => operands.reduce(operator));
}

export const eq = define(BINARY['===']);
export const notEq = define(BINARY['!==']);
export const lt = define(BINARY['<']);
export const lte = define(BINARY['<=']);
export const gt = define(BINARY['>']);
export const gte = define(BINARY['>=']);
export const add = fold((a, b) => Number(a) + Number(b));
export const sub = fold(BINARY['-']);
export const mult = fold(BINARY['*']);
export const div = fold(BINARY['/']);
export const mod = fold(BINARY['%']);
