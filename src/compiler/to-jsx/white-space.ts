// Drops the white space that cannot show: beside the edge of a block, or beside other white space.
// A condition or a loop may put different things side by side, so a space goes only if it is idle in every case.
import { type ASTv1 as G, preprocess } from '@glimmer/syntax';
import { resolverName } from '../shared/names';
import { type Display, displayOf, displayOfTag, holdsNoText } from './display';
import type { App } from './options';
import { baseOf } from './owner';
import { isComment, isComponentTag, isNamedBlock, namedArgument, wordOf } from './syntax';

/** What was last passed. Of two cases, the greater holds. */
const BREAK = 0;
const SPACE = 1;
const CONTENT = 2;

type Direction = 'forward' | 'backward';

/** What a component puts at its far edge, and just before its block, in each direction. */
interface Layout {
  edge: Record<Direction, number>;
  block: Record<Direction, number>;
  isVerbatim: boolean;
}

const both = (state: number) => ({ forward: state, backward: state });
const UNKNOWN: Layout = { edge: both(CONTENT), block: both(CONTENT), isVerbatim: false };

const verbatim = new WeakSet<G.TextNode>();
const layouts = new WeakMap<App, Map<string, Layout>>();

export const isVerbatim = (node: G.TextNode): boolean => verbatim.has(node);

const isYield = (node: G.Node): boolean => node.type === 'MustacheStatement' && wordOf(node.path) === 'yield';

/** The name of what a node invokes, unless the caller chooses its element. */
function invoked(node: G.ElementNode | G.BlockStatement | G.MustacheStatement): string | undefined {
  if (node.type !== 'ElementNode') return namedArgument(node, 'tagName') ? undefined : wordOf(node.path);
  return node.attributes.some(({ name }) => name === '@tagName') ? undefined : resolverName(node.tag);
}

const bodiesOf = (node: G.ElementNode | G.BlockStatement): G.Statement[][] => {
  if (node.type === 'BlockStatement') return [node.program.body, ...(node.inverse ? [node.inverse.body] : [])];
  return node.children.some(isNamedBlock)
    ? node.children.filter(isNamedBlock).map(({ children }) => children)
    : [node.children];
};

class Pass {
  /** What comes before a `{{yield}}`. */
  beforeYield = BREAK;

  constructor(
    private readonly app: App,
    private readonly direction: Direction,
    private readonly trims: boolean,
  ) {}

  private peek(nodes: G.Statement[]): number {
    return new Pass(this.app, this.direction, false).run(nodes, CONTENT);
  }

  run(nodes: G.Statement[], start: number): number {
    let [state, isFirst] = [start, true];
    for (const node of this.direction === 'forward' ? nodes : nodes.toReversed()) {
      if (isComment(node)) continue;
      state = node.type === 'TextNode' ? this.text(node, state, isFirst) : this.node(node, state);
      isFirst &&= node.type === 'TextNode' && !node.chars;
    }
    return state;
  }

  private text(node: G.TextNode, state: number, isFirst: boolean): number {
    if (verbatim.has(node)) return CONTENT;
    const isForward = this.direction === 'forward';
    // Of two spaces, the one inside an element or a branch goes.
    const isIdle = state === BREAK || (state === SPACE && (isForward || isFirst));
    if (this.trims && isIdle) node.chars = node.chars.replace(isForward ? /^ / : / $/, '');
    if (/^ ?$/.test(node.chars)) return node.chars ? Math.min(state, SPACE) : state;
    return node.chars.at(isForward ? -1 : 0) === ' ' ? SPACE : CONTENT;
  }

  private element(display: Display, children: G.Statement[], state: number): number {
    if (display !== 'inline') {
      this.run(children, display === 'opaque' || display === 'verbatim' ? CONTENT : BREAK);
      return display === 'block' || display === 'grid' ? BREAK : CONTENT;
    }
    // Even an empty one may show something, such as an icon.
    const edge = this.trims ? this.peek(children) : this.run(children, CONTENT);
    if (this.trims) this.run(children, state);
    return edge === BREAK ? BREAK : CONTENT;
  }

  private node(node: G.ElementNode | G.BlockStatement | G.MustacheStatement, state: number): number {
    if (node.type === 'ElementNode' && !isComponentTag(node.tag)) {
      const after = this.element(displayOf(node), node.children, state);
      return node.tag === 'pre' ? BREAK : after;
    }
    if (isYield(node)) this.beforeYield = Math.max(this.beforeYield, state);
    const name = invoked(node);
    if (node.type === 'MustacheStatement') return layoutOf(name, this.app).edge[this.direction];
    const [body = [], inverse = []] = bodiesOf(node);
    if (name === 'link-to') return this.element('inline', body, state);
    if (node.type === 'BlockStatement') {
      if (name === 'let') return this.run(body, state);
      if (/^(if|unless|with)$/.test(name ?? '')) return Math.max(this.run(body, state), this.run(inverse, state));
      if (/^each(-in)?$/.test(name ?? '')) {
        // A row follows what is before the loop, or the row before it.
        const start = this.trims ? Math.max(state, this.peek(body)) : CONTENT;
        return Math.max(this.run(body, start), this.run(inverse, state));
      }
    }
    const layout = layoutOf(name, this.app);
    for (const block of bodiesOf(node)) this.run(block, layout.block[this.direction]);
    return name === 'in-element' ? state : layout.edge[this.direction];
  }
}

/** Makes each run of white space one space, where it is not kept as written. Says whether a `{{yield}}` is kept so. */
function collapse(nodes: G.Statement[], app: App, within: 'text' | 'no-text' | 'verbatim'): boolean {
  let yieldsVerbatim = false;
  for (const node of nodes) {
    if (node.type === 'TextNode') {
      if (within === 'verbatim') verbatim.add(node);
      else node.chars = node.chars.replace(/[ \t\n\r\f]+/g, ' ').replace(/^ $/, within === 'text' ? ' ' : '');
    } else if (node.type === 'ElementNode' || node.type === 'BlockStatement') {
      const isElement = node.type === 'ElementNode' && !isComponentTag(node.tag);
      const keepsSpace =
        (node.type === 'ElementNode' && displayOf(node) === 'verbatim') ||
        (!isElement && layoutOf(invoked(node), app).isVerbatim);
      const isFlow = node.type === 'BlockStatement' && /^(if|unless|each|each-in|let|with)$/.test(invoked(node) ?? '');
      const isDrawing =
        within === 'no-text' &&
        isElement &&
        /^(a|clipPath|defs|g|linearGradient|marker|mask|pattern|radialGradient|symbol)$/.test(node.tag);
      let inside = within;
      if (keepsSpace) inside = 'verbatim';
      else if (within !== 'verbatim' && !isFlow)
        inside = isDrawing || (isElement && holdsNoText(node.tag)) ? 'no-text' : 'text';
      for (const body of bodiesOf(node)) yieldsVerbatim = collapse(body, app, inside) || yieldsVerbatim;
    } else {
      yieldsVerbatim ||= within === 'verbatim' && isYield(node);
    }
  }
  return yieldsVerbatim;
}

/** The element that a classic component puts around its template. Nothing, if its class does not make that plain. */
function wrapperOf(script: string | undefined): string | undefined {
  const base = script === undefined ? 'glimmer' : baseOf(script);
  if (base !== 'classic') return base === 'glimmer' ? '' : undefined;
  const written = /\btagName\s*[(:=]\s*['"]([\w-]*)['"]/.exec(script!)?.[1];
  return written ?? (script!.includes('tagName') ? undefined : 'div');
}

function readLayout(name: string, app: App): Layout {
  const files = app.filesOf(name);
  const tag = files && wrapperOf(files.script);
  if (tag === undefined || (files!.template === undefined && !tag)) return UNKNOWN;
  let nodes: G.Statement[];
  try {
    const template = files!.template ?? '{{yield}}';
    nodes = preprocess(tag && displayOfTag(tag) !== 'box' ? `<${tag}>${template}</${tag}>` : template).body;
  } catch {
    return UNKNOWN;
  }
  const layout: Layout = { edge: both(CONTENT), block: both(CONTENT), isVerbatim: collapse(nodes, app, 'text') };
  if (tag && displayOfTag(tag) === 'box') return layout;
  for (const direction of ['forward', 'backward'] as const) {
    const pass = new Pass(app, direction, false);
    // A space at the edge of another file is too easily lost to be relied on.
    if (pass.run(nodes, CONTENT) === BREAK) layout.edge[direction] = BREAK;
    if (/\{\{~?\s*yield\b/.test(files!.template ?? '{{yield')) layout.block[direction] = pass.beforeYield;
  }
  return layout;
}

function layoutOf(name: string | undefined, app: App): Layout {
  if (!name) return UNKNOWN;
  if (!layouts.has(app)) layouts.set(app, new Map());
  const known = layouts.get(app)!;
  // It is set first, since a component may invoke itself.
  if (!known.has(name)) known.set(name, UNKNOWN).set(name, readLayout(name, app));
  return known.get(name)!;
}

/** `script` is the template's class. With `trimsEdges`, the space at the start and the end of the file goes too. */
export function dropIdleSpace({ body }: G.Template, app: App, script: string | undefined, trimsEdges: boolean): void {
  const wrapper = displayOfTag(wrapperOf(script) ?? '');
  collapse(body, app, wrapper === 'verbatim' ? 'verbatim' : wrapper === 'grid' ? 'no-text' : 'text');
  const edge = trimsEdges || /^(block|box|grid)$/.test(wrapper) ? BREAK : CONTENT;
  for (const direction of ['backward', 'forward'] as const) new Pass(app, direction, true).run(body, edge);
}
