// Pieces of JavaScript. Every compound is bracketed, since Prettier takes out the brackets that are not needed.
import { isValidIdentifier } from '@babel/types';
import { ANY, BOOLEAN, NULLISH, NUMBER, STRING } from '../template/values';
import type { Shape } from './shapes';

export { ANY, BOOLEAN, NULLISH, NUMBER, OBJECT, STRING } from '../template/values';

export interface Code {
  text: string;
  /** The run-time types that it may have, as bits. */
  type: number;
  /** For a value that the template is given: collects what is done with it, for its type. */
  shape?: Shape | undefined;
}

export const TEXT = STRING | NUMBER | NULLISH;

export const code = (text: string, type = ANY): Code => ({ text, type });

export const isOnly = ({ type }: Code, types: number): boolean => !(type & ~types);

/** What an editor would hide, or a file would not keep. */
export const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;

const asEscape = (character: string): string => {
  const point = character.codePointAt(0)!.toString(16);
  return point.length > 4 ? `\\u{${point}}` : `\\u${point.padStart(4, '0')}`;
};

export const quote = (text: string): string => JSON.stringify(text).replace(INVISIBLE, asEscape);

/** For the fixed parts of a template literal. */
export const escapeTemplate = (text: string): string =>
  text.replace(/[\\`]|\$(?=\{)/g, '\\$&').replace(INVISIBLE, (found) => (found === '\n' ? found : asEscape(found)));

export function literal(value: string | number | boolean | null | undefined): Code {
  if (typeof value === 'string') return code(quote(value), STRING);
  if (typeof value === 'number') return code(value < 0 ? `(${value})` : String(value), NUMBER);
  return code(String(value), typeof value === 'boolean' ? BOOLEAN : NULLISH);
}

export const isIdentifierName = (name: string): boolean => isValidIdentifier(name, false);

export const propertyKey = (name: string): string => (isIdentifierName(name) ? name : quote(name));

export const field = (name: string, value: string): string =>
  name === value && isValidIdentifier(name) ? name : `${propertyKey(name)}: ${value}`;

export const object = (fields: [name: string, value: Code][]): string =>
  `{ ${fields.map(([name, value]) => field(name, value.text)).join(', ')} }`;

export const call = (callee: string, args: Code[], type = ANY): Code =>
  code(`${callee}(${args.map(({ text }) => text).join(', ')})`, type);

export function ternary(test: Code, then: Code, otherwise: Code): Code {
  if (test.text === then.text)
    return code(`(${test.text} || ${otherwise.text})`, (then.type & ~NULLISH) | otherwise.type);
  return code(`(${test.text} ? ${then.text} : ${otherwise.text})`, then.type | otherwise.type);
}

export const not = (test: Code): Code => code(`(!${test.text})`, BOOLEAN);
