// Breaks a template into lines without adding a space that shows. Prettier indents the lines afterwards.
import { entity, escapeComment, escapeText } from '../../shared/print/escape';
import { type Block, curlies, type Element, type Markup, mustache, withParams, VOID } from '../markup/nodes';

/** What fits on a line is not broken at the price of a `~`. */
const SHORT = 60;
const SPACE = mustache('" "');
/** Stands between two lines that must stay joined. */
export const JOINT = '{{~! ~}}';

type End = 'start' | 'end';

/** Whether white space at one end of these nodes is hidden. Where they show nothing, that depends on what is `beyond`. */
export function hidesSpace(nodes: Markup[], end: End, beyond: boolean): boolean {
  return (end === 'start' ? nodes.toReversed() : nodes).reduce((further: boolean, node) => {
    if (node.type === 'text') return (end === 'start' ? /^ / : / $/).test(node.text);
    if (node.type === 'element') return node.isBlockLevel;
    if (node.type !== 'block') return node.type === 'comment' ? further : node === SPACE;
    const branches = node.keyword === 'let' ? [node.body] : [node.body, node.inverse ?? []];
    return branches.every((branch) => hidesSpace(branch, end, further));
  }, beyond);
}

const isWords = ({ type }: Markup) => type === 'text' || type === 'mustache';

const isPhrase = (node: Markup): boolean =>
  isWords(node) || (node.type === 'element' && !node.isBlockLevel && node.children.every(isPhrase));

function joined(nodes: Markup[]): Markup[] {
  return nodes.reduce((all: Markup[], node) => {
    const last = all.at(-1);
    if (node.type !== 'text') return [...all, node];
    if (!node.text) return all;
    return last?.type === 'text'
      ? [...all.slice(0, -1), { type: 'text', text: last.text + node.text }]
      : [...all, node];
  }, []);
}

const textOf = (text: string, isPreformatted: boolean): string =>
  escapeText(text).replace(isPreformatted ? /[\\ ]|[^\S ]/g : /\\|(?<= ) |[^\S ]/g, entity);

const commentOf = (text: string, before = '', after = '') =>
  /\}\}|[}~]$/.test(text) ? `{{${before}!-- ${escapeComment(text)} --${after}}}` : `{{${before}! ${text} ${after}}}`;

/** The branches of a block with the tag that opens each, where an `if` in an `else` continues the chain. */
function branchesOf({ keyword, head, body, inverse }: Block, opening = '#'): [tag: string, body: Markup[]][] {
  const [only, other] = inverse ?? [];
  const own: [string, Markup[]] = [`${opening}${keyword} ${head}`, body];
  if (only?.type === 'block' && only.keyword === 'if' && keyword === 'if' && !other)
    return [own, ...branchesOf(only, 'else ')];
  return inverse ? [own, ['else', inverse]] : [own];
}

function tagsOf({ tag, attributes, params, children }: Element): [open: string, close: string] {
  const head = withParams([tag, ...attributes].join(' '), params);
  const closesItself = !children.length && (VOID.test(tag) || /^[A-Z@]|\./.test(tag));
  return closesItself ? [`<${head} />`, ''] : [`<${head}>`, `</${tag}>`];
}

/** The nodes with no white space but their own. */
export function onOneLine(nodes: Markup[], isPreformatted = false): string {
  const print = (node: Markup): string => {
    switch (node.type) {
      case 'text':
        return textOf(node.text, isPreformatted);
      case 'comment':
        return commentOf(node.text);
      case 'mustache':
        return node.isRaw ? `{${curlies(node.code)}}` : curlies(node.code);
      case 'element':
        return tagsOf(node).join(onOneLine(node.children, isPreformatted || node.isPreformatted));
      case 'block': {
        const branches = branchesOf(node).map(([tag, body]) => `{{${tag}}}${onOneLine(body, isPreformatted)}`);
        return `${branches.join('')}{{/${node.keyword}}}`;
      }
    }
  };
  return joined(nodes).map(print).join('');
}

/** Handlebars drops the line of a block's tag, and with it a space that is only a line break. */
function withSpacesSpelt(nodes: Markup[], isOutermost: boolean, isBranch: boolean): Markup[] {
  return joined(nodes).flatMap((node, at, all): Markup[] => {
    if (node.type !== 'text') return [node];
    const isAtTag = (other?: Markup) => (other ? other.type === 'block' || other.type === 'comment' : isBranch);
    const [before, after] = [all[at - 1], all[at + 1]];
    if (node.text === ' ' && isAtTag(before) && isAtTag(after)) return [SPACE];
    const losesStart = node.text.startsWith(' ') && (before ? isOutermost && isAtTag(before) : isBranch);
    const rest = node.text.slice(losesStart ? 1 : 0);
    const losesEnd = rest.endsWith(' ') && !after && isBranch;
    const text = losesEnd ? rest.slice(0, -1) : rest;
    return [...(losesStart ? [SPACE] : []), ...joined([{ type: 'text', text }]), ...(losesEnd ? [SPACE] : [])];
  });
}

function printBlock(node: Block, [left, right]: boolean[], [before, after]: string[]): string {
  const repeats = node.keyword.startsWith('each');
  const branches = branchesOf(node).map(([tag, body]) => {
    const start = left! && (!repeats || hidesSpace(body, 'end', true));
    const end = right! && (!repeats || hidesSpace(body, 'start', true));
    const isRoomy = (start || hidesSpace(body, 'start', end)) && (end || hidesSpace(body, 'end', start));
    return { tag, isRoomy, text: arrange(body, [start, end], 'branch') };
  });
  // Handlebars mixes up the `~` of the tags in a chain, so all of them get it or none.
  const inner = branches.every(({ isRoomy }) => isRoomy) ? '' : '~';
  const opened = branches.map(({ tag, text }, at) => `{{${at ? inner : before}${tag}${inner}}}\n${text}\n`);
  return `${opened.join('')}{{${inner}/${node.keyword}${after}}}`;
}

function printElement(node: Element): string {
  if (node.isPreformatted) return onOneLine([node]);
  const { children, isRoomy } = node;
  const isSentence = children.every(isPhrase) && (children.length < 2 || children.some(isWords));
  // A lone value may be text whose own white space the style sheet keeps.
  const staysShut = children.every(({ type }) => type === 'mustache') && children.length < 2;
  const isShut = staysShut || (isSentence && onOneLine([node]).length <= SHORT + 10);
  return tagsOf(node).join(arrange(children, [isRoomy, isRoomy], isShut ? 'shut' : 'element'));
}

/** `sides` say whether white space is hidden before the nodes and after them. */
function arrange(given: Markup[], sides: boolean[], place: 'root' | 'branch' | 'element' | 'shut'): string {
  const nodes = withSpacesSpelt(given, place === 'root', place === 'root' || place === 'branch');
  const before = [sides[0]!];
  const after = [sides[1]!];
  for (const node of nodes) before.push(hidesSpace([node], 'end', before.at(-1)!));
  for (const node of nodes.toReversed()) after.unshift(hidesSpace([node], 'start', after[0]!));
  const isFree = before.map((side, at) => side || after[at]!);

  const isInline = (at: number) => {
    const line = onOneLine([nodes[at]!]);
    return !isFree[at] && !isFree[at + 1] && line.length <= SHORT && !/\}\} \{\{/.test(line);
  };
  const takesLines = nodes.map((node, at) => node.type === 'comment' || (node.type === 'block' && !isInline(at)));
  const gap = (at: number): string => {
    const neighbours = [nodes[at - 1], nodes[at]].filter((node) => !!node);
    const isEnd = neighbours.length < 2;
    if (!neighbours.length || (isEnd && place !== 'element')) return '';
    if (takesLines[at - 1] || takesLines[at]) return '\n';
    if (!isEnd && neighbours.some(isWords) && neighbours.every(isPhrase)) return '';
    if (isFree[at]) return '\n';
    const isLong = onOneLine(nodes).length > SHORT && !nodes.some(({ type }) => type === 'text');
    return isLong && !neighbours.some(isWords) ? `\n${JOINT}\n` : '';
  };

  const printed = nodes.map((node, at) => {
    const [start, end] = [isFree[at] ? '' : '~', isFree[at + 1] ? '' : '~'];
    if (node.type === 'mustache') node.onPlaced?.(before[at]! && after[at + 1]!);
    if (node.type === 'element') return printElement(node);
    if (!takesLines[at]) return onOneLine([node]);
    if (node.type === 'block') return printBlock(node, [before[at]!, after[at + 1]!], [start, end]);
    return node.type === 'comment' ? commentOf(node.text, start, end) : '';
  });
  return (printed.map((text, at) => gap(at) + text).join('') + gap(nodes.length)).replace(/ *\n */g, '\n');
}

/** What lies around a template is not known. */
export const layOut = (nodes: Markup[]): string => arrange(nodes, [false, false], 'root');
