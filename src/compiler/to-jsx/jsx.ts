// Pieces of JSX, and their text.
import { BOOLEAN, type Code, escapeTemplate, INVISIBLE, isOnly, NULLISH, quote } from './code';
import type { Constants, Conversion } from './conversion';

export interface JsxElement {
  kind: 'element';
  tag: string;
  attributes: string[];
  children: Child[];
  /** It has state of its own, as a component or a field has. */
  hasState?: boolean;
  mark?: string;
}

export interface Choice {
  kind: 'choice';
  test: Code;
  then: Child[];
  otherwise: Child[];
}

export type Child =
  | JsxElement
  | Choice
  | { kind: 'text'; text: string; isVerbatim?: boolean }
  | { kind: 'comment'; text: string }
  | { kind: 'code'; text: string; hasState?: boolean };

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\xa0': '&nbsp;' };
const LIKE_ENTITY = /&(?=#?\w+;)/g;

const entity = (character: string): string => ENTITIES[character] ?? `&#${character.codePointAt(0)};`;

export const comment = (text: string): string =>
  `/* ${text
    .trim()
    .replaceAll('*/', '* /')
    .replace(/[^\P{Cc}\n\t]/gu, ' ')} */`;

/** An attribute whose value is text. */
export function textAttribute(name: string, text: string): string {
  const needsBraces = text.includes('"') || text.search(LIKE_ENTITY) >= 0 || text.search(INVISIBLE) >= 0;
  return needsBraces ? `${name}={${quote(text)}}` : `${name}="${text}"`;
}

export function attribute(name: string, { text }: Code): string {
  if (text === 'true' && name !== 'attributes') return name;
  return /^"[^"\\]*"$/.test(text) ? textAttribute(name, text.slice(1, -1)) : `${name}={${text}}`;
}

function printText(text: string, isVerbatim = false): string {
  if (isVerbatim && /\n| {2}|\t/.test(text)) return `{\`${escapeTemplate(text)}\`}`;
  // A line that starts like a comment would confuse readers and linters.
  if (/[{}]|^\s*\/[/*]/.test(text) || /\p{Cs}/u.test(text)) return `{${quote(text)}}`;
  return text.replace(LIKE_ENTITY, entity).replace(/[<>]/g, entity).replace(INVISIBLE, entity);
}

function hasState(child: Child): boolean {
  if (child.kind === 'choice') return [...child.then, ...child.otherwise].some(hasState);
  if (child.kind === 'element') return !!child.hasState || child.children.some(hasState);
  return child.kind === 'code' && !!child.hasState;
}

const only = (children: Child[]): Child | undefined => (children.length === 1 ? children[0] : undefined);

function branchesOf(children: Child[]): Child[][] {
  const choice = only(children);
  return choice?.kind === 'choice' ? [choice.then, choice.otherwise].flatMap(branchesOf) : [children];
}

/** Ember makes each branch anew. React keeps an element that is swapped for its like, unless their keys differ. */
function keysOf(choice: Choice): Map<Child[], string> {
  const branches = branchesOf([choice]).filter((branch) => branch.length);
  const rootOf = (branch: Child[]) =>
    branch.length > 1 ? '' : branch[0]!.kind === 'element' ? branch[0]!.tag : undefined;
  const stateful = branches.filter((branch) => rootOf(branch) !== undefined && branch.some(hasState));
  const alike = stateful.filter((branch) =>
    stateful.some((other) => other !== branch && rootOf(other) === rootOf(branch)),
  );
  const nameOf = (at: number) => (branches.length === 2 ? ['then', 'else'][at]! : `case-${at + 1}`);
  return new Map(alike.map((branch) => [branch, textAttribute('key', nameOf(branches.indexOf(branch)))]));
}

export class JsxPrinter {
  constructor(private readonly cx: Conversion) {}

  private element({ tag, attributes, children, mark = '' }: JsxElement): string {
    const opening = `${mark}<${[tag, ...attributes].join(' ')}`;
    return children.length || !tag ? `${opening}>${this.children(children)}</${tag}>` : `${opening} />`;
  }

  private children(children: Child[]): string {
    const joined: Child[] = [];
    for (const child of children) {
      const last = joined.at(-1);
      if (child.kind === 'text' && last?.kind === 'text')
        joined[joined.length - 1] = { ...last, text: last.text + child.text };
      else joined.push(child);
    }
    return joined.map((child) => this.child(child)).join('');
  }

  private child(child: Child): string {
    if (child.kind === 'element') return this.element(child);
    if (child.kind === 'text') return printText(child.text, child.isVerbatim);
    return `{${child.kind === 'comment' ? comment(child.text) : this.value([child])}}`;
  }

  private isChildren(children: Child[]): boolean {
    const child = only(children);
    return child?.kind === 'code' && this.cx.marks.take(child.text).text === 'children';
  }

  private choice(choice: Choice, keys = keysOf(choice)): string {
    const { test, then, otherwise } = choice;
    const side = (branch: Child[]) => {
      const inner = only(branch);
      if (keys.has(branch)) return this.markup(branch, keys.get(branch));
      return inner?.kind === 'choice' ? this.choice(inner, keys) : this.value(branch);
    };
    if (test.text === 'children' && !keys.has(then) && this.isChildren(then)) return `(children ?? ${side(otherwise)})`;
    // `0 && …` is shown, except before JSX.
    const isMarkup = then.length > 1 || only(then)?.kind === 'element';
    const mayUseAnd = isOnly(test, BOOLEAN | NULLISH) || (!!this.cx.options.plain && isMarkup);
    return !otherwise.length && mayUseAnd
      ? `(${test.text} && ${side(then)})`
      : `(${test.text} ? ${side(then)} : ${side(otherwise)})`;
  }

  /** As one element or fragment, which a row may have behind a condition. `key` is a whole attribute. */
  markup(children: Child[], key?: string): string {
    const root = only(children);
    const keys = key ? [key] : [];
    if (key && root?.kind === 'choice' && !root.otherwise.length) return this.choice(root, new Map([[root.then, key]]));
    if (root?.kind === 'element') return this.element({ ...root, attributes: [...keys, ...root.attributes] });
    return this.element({ kind: 'element', tag: key ? this.cx.names.use('Fragment') : '', attributes: keys, children });
  }

  /** What a component returns must be JSX without a `key`, or it would not be a template. */
  result(children: Child[]): string {
    const root = only(children);
    const showsElement = branchesOf(children).some((branch) => branch.length > 1 || branch[0]?.kind === 'element');
    const isUsable = !children.length || (root?.kind === 'choice' && showsElement && !keysOf(root).size);
    return isUsable ? this.value(children) : this.markup(children);
  }

  /** As any expression. */
  value(children: Child[]): string {
    const child = only(children);
    if (!children.length) return 'null';
    if (child?.kind === 'choice') return this.choice(child);
    if (child?.kind === 'text') return quote(child.text);
    return child?.kind === 'code' ? child.text : this.markup(children);
  }
}

export const functionBody = ({ lines }: Constants, result: string): string =>
  `{\n${lines.join('\n')}\n${lines.length ? '\n' : ''}return (${result});\n}`;

export const arrow = (params: string[], constants: Constants, result: string): string =>
  `(${params.join(', ')}) => ${constants.lines.length ? functionBody(constants, result) : `(${result})`}`;
