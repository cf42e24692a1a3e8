// Invoking a component, with angle brackets or with curlies.
import type { ASTv1 as G } from '@glimmer/syntax';
import { ARGUMENT_PREFIX, BLOCK_PREFIX } from '../shared/handlebars-names';
import { isArgumentName, isBlockName, resolverName } from '../shared/names';
import { checkName, distinct, htmlAttribute, quoted } from './attributes';
import { ANY, call, type Code, isIdentifierName, literal } from './code';
import type { Place } from './conversion';
import { expression, namedFields } from './expressions';
import { arrow, attribute, type Child, comment, type JsxElement } from './jsx';
import { modifiersOf } from './modifiers';
import { baseOf } from './owner';
import { statements } from './statements';
import { isComment, isNamedBlock, wordOf } from './syntax';
import { type Tag, tagAt, tagByName, withDynamicTag } from './tags';

type Curly = G.MustacheStatement | G.BlockStatement;

interface Block {
  blockParams: string[];
  body: G.Statement[];
}

/** On a component, JSX or the dialect has its own meaning for these. */
const NOT_ARGUMENTS = /^((as|attributes|children|class|else|key|ref)$|(aria|attr|data|mod)-)/;

function argument(name: string, value: Code, node: G.Node, place: Place): string {
  checkName(name, node, place);
  const isLiteralStyle = name === 'style' && place.cx.options.plain;
  return attribute(
    NOT_ARGUMENTS.test(name) || !isArgumentName(name) || isLiteralStyle ? ARGUMENT_PREFIX + name : name,
    value,
  );
}

function callback({ blockParams, body }: Block, place: Place, print: (children: Child[]) => string): string {
  const [inside, params] = place
    .within('repeating')
    .declaring(blockParams.map((written) => ({ written, type: ANY, origin: 'yield' })));
  const result = print(statements(body, inside));
  // The first stays, for the sake of `has-block-params`.
  const kept = params.slice(0, Math.max(1, params.findLastIndex(({ branches }) => branches) + 1));
  return arrow(
    kept.map(({ text }) => text),
    inside.constants,
    result,
  );
}

function defaultBlock(block: Block, place: Place): Child[] {
  if (block.blockParams.length)
    return [{ kind: 'code', text: callback(block, place, (children) => place.cx.print.value(children)) }];
  const children = statements(block.body, place.within('repeating'));
  // An empty block is still a block.
  return children.every(({ kind }) => kind === 'comment') ? [...children, { kind: 'code', text: "''" }] : children;
}

/** A function as a prop is both a named block and an argument. That is harmless if the component reads no such argument. */
function ignoresArgument({ name: component }: Tag, name: string, { cx }: Place): boolean {
  const { template, script } = (component && cx.app.filesOf(component)) || {};
  if (template === undefined || new RegExp(`(@|args\\.)${name}\\b`).test(template)) return false;
  return (
    script === undefined ||
    (baseOf(script) === 'glimmer' && !new RegExp(`\\b${name}\\b`).test(script.replace(/Blocks:[^]*?\n\s*\}/, '')))
  );
}

function namedBlock(name: string, block: Block, tag: Tag, given: Set<string>, place: Place): string {
  const isElse = name === 'else' || name === 'inverse';
  const isUsable = isBlockName(name) && isIdentifierName(name) && !NOT_ARGUMENTS.test(name) && !/^on[A-Z]/.test(name);
  const isPlain = isUsable && !given.has(`@${name}`) && ignoresArgument(tag, name, place);
  const prop = isElse ? 'else' : isPlain ? name : BLOCK_PREFIX + name;
  return `${prop}={${callback(block, place, (children) => place.cx.print.markup(children))}}`;
}

const invocation = (tag: Tag, attributes: string[], children: Child[], node: G.Node, { cx }: Place): JsxElement => ({
  kind: 'element',
  tag: tag.text,
  attributes,
  children,
  hasState: true,
  mark: cx.marks.add(node),
});

export function angleComponent(node: G.ElementNode, place: Place): JsxElement {
  const { path, children } = node;
  const isByName = path.head.type === 'VarHead' && !path.tail.length && !place.find(node.tag);
  const tag = isByName ? tagByName(resolverName(node.tag), place) : tagAt(path, place);
  const attributes = distinct(node, true).map((each) => {
    const { name, value } = each;
    if (!name.startsWith('@')) return htmlAttribute(each, undefined, place, !isByName && name !== 'class');
    const given =
      value.type === 'TextNode'
        ? literal(value.chars)
        : value.type === 'ConcatStatement'
          ? quoted(value, place)
          : expression(value, place, 'other');
    return argument(name.slice(1), given, each, place);
  });
  attributes.unshift(...node.comments.map(({ value }) => `\n${comment(value)}\n`));
  attributes.push(...modifiersOf(node, true, place));
  if (!children.some(isNamedBlock))
    return invocation(
      tag,
      attributes,
      node.selfClosing ? [] : defaultBlock({ blockParams: node.blockParams, body: children }, place),
      node,
      place,
    );

  const given = new Set(node.attributes.map(({ name }) => name));
  let content: Child[] = [];
  for (const child of children) {
    if (isComment(child)) {
      attributes.push(`\n${comment(child.value)}\n`);
    } else if (isNamedBlock(child)) {
      const block = { blockParams: child.blockParams, body: child.children };
      checkName(child.tag.slice(1), child, place);
      if (child.tag === ':default') content = defaultBlock(block, place);
      else attributes.push(namedBlock(child.tag.slice(1), block, tag, given, place));
    } else if (child.type !== 'TextNode' || child.chars.trim()) {
      place.cx.refuse(child, 'Content stands beside named blocks.', 'Move it into `<:default>`.');
    }
  }
  return invocation(tag, attributes, content, node, place);
}

/** `{{link-to}}` took its text, its route, its models and its query as positional arguments. */
function linkParts(node: Curly, place: Place): { attributes: string[]; text?: G.Expression | undefined } {
  const params = [...node.params];
  const text = node.type === 'MustacheStatement' ? params.shift() : undefined;
  const last = params.at(-1);
  const query =
    last?.type === 'SubExpression' && wordOf(last.path) === 'query-params'
      ? (params.pop() as G.SubExpression)
      : undefined;
  const [route, ...models] = params.map((param) => expression(param, place, 'other'));
  const attributes = route ? [attribute('route', route)] : [];
  if (models.length === 1) attributes.push(`model={${models[0]!.text}}`);
  else if (models.length) attributes.push(`models={[${models.map((model) => model.text).join(', ')}]}`);
  if (query) attributes.push(`query={${namedFields(query, place, 'other')}}`);
  return { attributes, text };
}

function curlyAs(tag: Tag, node: Curly, params: G.Expression[], place: Place): Child[] {
  const { cx } = place;
  const link = tag.name === 'link-to' && params.length && params === node.params ? linkParts(node, place) : undefined;
  const positional = () =>
    call(
      cx.names.use('positional'),
      params.map((param) => expression(param, place)),
    );
  const attributes = link?.attributes ?? (params.length ? [`{...${positional().text}}`] : []);
  const pairs = node.hash.pairs.filter(({ key }, at, all) => all.findLastIndex((other) => other.key === key) === at);
  for (const pair of pairs) {
    if (/^class(Name)?Bindings?$/.test(pair.key))
      cx.refuse(pair, `Ember rewrites \`${pair.key}\` only between curlies.`, 'Write `class=(if … "name")`.');
    attributes.push(argument(pair.key, expression(pair.value, place, 'other'), pair, place));
  }
  if (node.type === 'MustacheStatement') {
    const text =
      link?.text &&
      ({ ...node, path: link.text, params: [], hash: { ...node.hash, pairs: [] } } as G.MustacheStatement);
    return [invocation(tag, attributes, text ? statements([text], place.within('repeating')) : [], node, place)];
  }
  if (node.inverse) attributes.push(namedBlock('else', node.inverse, tag, new Set(), place));
  return [invocation(tag, attributes, defaultBlock(node.program, place), node, place)];
}

export function curlyComponent(node: Curly, place: Place): Child[] {
  const { path, params } = node;
  const name = place.freeName(node);
  if (name === 'component') {
    const definition =
      params[0] ?? place.cx.refuse(node, '`component` has nothing to invoke.', 'Correct the Handlebars.');
    return withDynamicTag(definition, place, (tag, inside) => curlyAs(tag, node, params.slice(1), inside));
  }
  if (name !== undefined) return curlyAs(tagByName(name, place), node, params, place);
  if (path.type === 'PathExpression') return curlyAs(tagAt(path, place), node, params, place);
  return withDynamicTag(path, place, (tag, inside) => curlyAs(tag, node, params, inside));
}
