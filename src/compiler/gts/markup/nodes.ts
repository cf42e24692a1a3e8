// The template that is being written. Expressions are text already; white space is still to be placed.
import { isQuotable } from '../../shared/print/escape';

export interface Element {
  type: 'element';
  tag: string;
  attributes: string[];
  params?: string[];
  children: Markup[];
  /** Whether white space beside it, and at the ends of its content, never shows. */
  isBlockLevel: boolean;
  isRoomy: boolean;
  /** Whether all white space in it shows, as in a `<pre>`. */
  isPreformatted?: boolean;
}

export interface Block {
  type: 'block';
  keyword: string;
  /** What follows the keyword. */
  head: string;
  body: Markup[];
  inverse?: Markup[];
}

export type Markup =
  | Element
  | Block
  | { type: 'text' | 'comment'; text: string }
  /** A `yield` hears whether white space shows beside it. */
  | { type: 'mustache'; code: string; isRaw?: boolean; onPlaced?: (isRoomy: boolean) => void };

/** The elements that have no content, and no closing tag. */
export const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

export const call = (...parts: string[]): string => `(${parts.join(' ')})`;

export const isCallCode = (code: string): boolean => code.startsWith('(');

export const isLiteralCode = (code: string): boolean => /^(["'\d-]|(true|false|null|undefined)$)/.test(code);

export const isPathCode = (code: string): boolean => !isCallCode(code) && !isLiteralCode(code);

/** A call without arguments keeps its brackets, or it would only name the function. */
export const unwrapped = (code: string): string => (isCallCode(code) && code.includes(' ') ? code.slice(1, -1) : code);

export const curlies = (code: string): string => `{{${unwrapped(code)}}}`;

export const mustache = (code: string): Markup => ({ type: 'mustache', code });

/** A string of Handlebars, if there is one for this text. */
export function quoted(text: string): string | undefined {
  if (!isQuotable(text) || /<\/?template/.test(text)) return undefined;
  return !text.includes('"') ? `"${text}"` : !text.includes("'") ? `'${text}'` : undefined;
}

export const block = (keyword: string, head: string, body: Markup[], inverse?: Markup[]): Block => ({
  type: 'block',
  keyword,
  head,
  body,
  ...(inverse?.length ? { inverse } : {}),
});

export const withParams = (head: string, params: readonly string[] = []): string =>
  params.length ? `${head} as |${params.join(' ')}|` : head;

export function descendants(nodes: Markup[]): Markup[] {
  return nodes.flatMap((node) => {
    if (node.type === 'block') return [node, ...descendants([...node.body, ...(node.inverse ?? [])])];
    return node.type === 'element' ? [node, ...descendants(node.children)] : [node];
  });
}
