// The dialect's spellings, turned back into Ember's own. A template tag imports what the resolver found by name.
import * as t from '@babel/types';
import { isBrowserGlobal, isGlobal } from '../shared/markup/globals';
import { commaSeparated, expressionOf, findAttribute } from '../shared/markup/jsx-attributes';
import { angleBracketName, camelize, dasherize, isSegment, resolverName, words } from '../shared/names';
import { type Call, isCall, staticKey, withoutTypes } from '../shared/parse/nodes';
import { type Context, propStandIn, readyValue } from './context';
import { builtIn } from './draft';
import { attributeOf, type Receiver } from './markup/attributes';
import { renderCall } from './markup/calls';
import { isMarkup, render, renderChildren } from './markup/content';
import { block, call, curlies, type Markup, mustache } from './markup/nodes';
import { childrenOf, type Prop } from './markup/props';
import { rootNameOf } from './markup/targets';
import { hasBlock } from './script/conditions';
import { codeOf } from './script/values';
import { kindsOf } from './types/kinds';

const EMBER_COMPONENTS = new Map([
  ['LinkTo', '@ember/routing'],
  ['Input', '@ember/component'],
  ['Textarea', '@ember/component'],
]);

/** This addon's functions that Handlebars has a spelling for. */
export const DIALECT = words(
  'asComponent asHelper applyModifier named optional outlet Outlet InElement truthy show rawHtml each eachIn identity ' +
    'Let component helper modifier invoke on mount hash fn get mut readonly unbound hasBlockParams',
);

const isUndeclared = (node: t.Node, { file }: Context): node is t.Identifier | t.JSXIdentifier =>
  (t.isIdentifier(node) || t.isJSXIdentifier(node)) &&
  !!node.loc &&
  !file.bindingOf(node) &&
  !isGlobal(node.name) &&
  !file.typeScriptDeclarationOf(node.name);

/** The dialect's name for a function, whether it is imported from this addon or from nowhere. */
const spellingOf = (node: t.Node, cx: Context): string | undefined =>
  isUndeclared(node, cx) ? node.name : cx.file.reactNameOf(node);

/** The arguments of a call of one of the dialect's functions. */
export function dialectArguments(wrapped: t.Node, name: string, cx: Context): t.Node[] | undefined {
  const node = withoutTypes(wrapped);
  return isCall(node) && spellingOf(withoutTypes(node.callee), cx) === name ? node.arguments : undefined;
}

function importByName(
  kind: 'component' | 'helper' | 'modifier',
  name: string,
  local: string,
  node: t.Node,
  { file, draft }: Context,
): string {
  const source = file.host.moduleFor(kind, name, file.filename);
  if (!source) return file.refuse(node, `The ${kind} \`${name}\`, which was not found in the project,`, 'Import it.');
  return draft.import(source, 'default', local, true);
}

const imported = (kind: 'component' | 'helper' | 'modifier', name: t.StringLiteral, cx: Context): string => {
  const local =
    kind === 'component' ? angleBracketName(name.value).replaceAll(':', '') : camelize(name.value.replaceAll('/', '-'));
  return importByName(kind, name.value, local, name, cx);
};

/** Positional arguments, and then those in `named({…})`. */
function argumentsOf(args: t.Node[], cx: Context): string[] {
  return args.flatMap((arg) => {
    const node = withoutTypes(arg);
    const [fields] = isCall(node) && spellingOf(node.callee, cx) === 'named' ? node.arguments : [];
    return fields ? fieldsOf(fields, cx) : codeOf(arg, cx);
  });
}

function fieldsOf(node: t.Node, cx: Context): string[] {
  return (t.isObjectExpression(node) ? node.properties : [node]).map((field) => {
    const name = t.isObjectProperty(field) && staticKey(field.key, field.computed);
    if (!name || !isSegment(name))
      cx.file.refuse(field, 'A named argument that is not written out', 'Write `named({ name: value })`.');
    return `${name}=${codeOf((field as t.ObjectProperty).value, cx)}`;
  });
}

/** What `this` is: the controller, in the template of a route. */
export function dialectPath(node: t.Node, cx: Context): string | undefined {
  const { component, file } = cx;
  if (t.isThisExpression(node))
    return component?.self ?? file.refuse(node, '`this`', 'Pass the value as a prop, or keep the file as JSX.');
  const isProperty = t.isIdentifier(node) && isUndeclared(node, cx) && node.name !== 'undefined';
  return isProperty && component?.self ? `${component.self}.${node.name}` : undefined;
}

export function dialectCall(node: Call, cx: Context): string | undefined {
  const { draft, file } = cx;
  const callee = withoutTypes(node.callee);
  const name = spellingOf(callee, cx);
  const [first] = node.arguments;
  const hasNamed = node.arguments.some((arg) => isCall(arg) && spellingOf(arg.callee, cx) === 'named');
  if (
    !name ||
    (isUndeclared(callee, cx) &&
      isBrowserGlobal(name) &&
      !file.host.moduleFor('helper', dasherize(name), file.filename))
  ) {
    const [byName, ...bound] = dialectArguments(callee, 'helper', cx) ?? [];
    if (t.isStringLiteral(byName))
      return call(imported('helper', byName, cx), ...argumentsOf([...bound, ...node.arguments], cx));
    const helper = dialectArguments(callee, 'asHelper', cx)?.[0] ?? (hasNamed && callee);
    return helper ? call(codeOf(helper, cx), ...argumentsOf(node.arguments, cx)) : undefined;
  }
  const args = () => argumentsOf(node.arguments, cx);
  switch (name) {
    case 'array':
    case 'concat':
    case 'fn':
    case 'get':
    case 'optional':
      return call(draft.use(name), ...args());
    case 'hash':
      return call(draft.use(name), ...(t.isObjectExpression(first) ? fieldsOf(first, cx) : args()));
    case 'hasBlock':
      return hasBlock(
        { kind: 'prop', name: t.isStringLiteral(first) && first.value !== 'default' ? first.value : 'children' },
        'presence',
        cx,
      );
    case 'uniqueId':
      return call(draft.import('@ember/helper', name, name, true));
    case 'component':
    case 'helper':
    case 'modifier': {
      if (t.isStringLiteral(first)) return call(builtIn(name, cx), imported(name, first, cx), ...args().slice(1));
      if (kindsOf(first!, cx).includes('text'))
        file.refuse(first!, `A ${name} that is found by a computed name`, 'Import each one, and choose among them.');
      return call(builtIn(name, cx), ...args());
    }
    case 'invoke': {
      if (!t.isStringLiteral(first)) return call(...args());
      const kind = file.host.moduleFor('helper', first.value, file.filename) ? 'helper' : 'component';
      return call(imported(kind, first, cx), ...args().slice(1));
    }
    case 'asComponent':
    case 'show':
      return args()[0];
    case 'truthy':
      return call('if', args()[0]!, 'true', 'false');
    case 'readonly':
    case 'hasBlockParams':
    case 'log':
    case 'mut':
    case 'unbound':
    case 'unless':
      return call(dasherize(name), ...args());
    default:
      if (!isUndeclared(callee, cx) || name === 'action')
        file.refuse(callee, `\`${name}\`, in this place,`, 'Keep the file as JSX.');
      return call(importByName('helper', dasherize(name), name, callee, cx), ...args());
  }
}

export function dialectContent(node: Call, cx: Context): Markup[] | undefined {
  const name = spellingOf(withoutTypes(node.callee), cx);
  if (name === 'outlet') return [mustache('outlet')];
  if (name === 'yield' && cx.component) return renderCall(propStandIn('children'), node.arguments, cx);
  const [content, target] = node.arguments;
  if (name === 'show' && content) return isMarkup(content, cx) ? render(content, cx) : [mustache(codeOf(content, cx))];
  if (name === 'rawHtml' && content) return [{ type: 'mustache', code: codeOf(content, cx), isRaw: true }];
  if (name === 'mount') return [mustache(call(name, ...argumentsOf(node.arguments, cx)))];
  if (/^(invoke|component)$/.test(name ?? '')) return [mustache(dialectCall(node, cx)!)];
  if (name !== 'createPortal' || !content || !target) return undefined;
  const children = renderChildren([t.jsxExpressionContainer(content as t.Expression)], cx);
  return [block('in-element', `${codeOf(target, cx, ['portalTarget'])} insertBefore=null`, children)];
}

/** The markup of one of the dialect's tags, or the import of a component that was found by name. */
export function dialectTag(node: t.JSXElement, cx: Context): Markup[] | string | undefined {
  const { name } = node.openingElement;
  const spelling = spellingOf(name, cx);
  if (spelling === 'Outlet') return [mustache('outlet')];
  if (spelling === 'InElement') {
    const target = codeOf(expressionOf(findAttribute(node, 'target')!)!, cx, ['portalTarget']);
    const head = findAttribute(node, 'replace') ? target : `${target} insertBefore=null`;
    return [block('in-element', head, renderChildren(node.children, cx))];
  }
  const shown = spelling === 'Let' && renderCall(childrenOf(node), [expressionOf(findAttribute(node, 'value')!)!], cx);
  if (shown) return shown;
  if (cx.file.reactNameOf(name)) cx.file.refuse(name, `React's \`${spelling}\``, 'Keep the file as JSX.');
  if (!isUndeclared(rootNameOf(name), cx)) return undefined;
  const written = cx.file.textOf(name);
  const source = EMBER_COMPONENTS.get(written);
  if (source) return cx.draft.import(source, written, written, true);
  return importByName('component', resolverName(written.replaceAll('.', '::')), written.replaceAll('.', ''), name, cx);
}

/** The modifier in `{...on('click', f)}` or `{...applyModifier(m, a)}`. */
export function spreadModifier(node: t.Node, cx: Context): string | undefined {
  const [type, listener, options] = dialectArguments(node, 'on', cx) ?? [];
  if (type && listener) {
    const args = [codeOf(type, cx), codeOf(listener, cx, ['handleEvent']), ...(options ? fieldsOf(options, cx) : [])];
    return curlies(call(cx.draft.use('on'), ...args));
  }
  const args = dialectArguments(node, 'applyModifier', cx);
  return args && `{{${argumentsOf(args, cx).join(' ')}}}`;
}

export const isDialectAttribute = (name: string): boolean => /^(mod|attr)-/.test(name);

export function dialectAttribute({ name, node }: Prop, receiver: Receiver, cx: Context): string | undefined {
  if (name.startsWith('mod-...')) return readyValue(node)!.code;
  if (name.startsWith('attr-')) return attributeOf({ name: name.slice('attr-'.length), node }, receiver, cx);
  if (/^on[a-z]+$/.test(name)) return `${name}=${curlies(codeOf(node, cx, [camelize(`handle-${name.slice(2)}`)]))}`;
  if (!name.startsWith('mod-')) return undefined;
  const modifier = name.slice('mod-'.length);
  const args = node.loc ? argumentsOf(commaSeparated(node), cx) : [];
  if (modifier === 'on') return curlies(call(cx.draft.use('on'), ...args));
  const local = camelize(modifier);
  const isImported = cx.file.scope.hasOwnBinding(local);
  if (modifier === 'style' && !isImported && !cx.file.host.moduleFor('modifier', modifier, cx.file.filename))
    return attributeOf({ name: 'style', node }, receiver, cx);
  const found = isImported
    ? local
    : importByName('modifier', modifier, local, node.loc ? node : cx.file.ast.program, cx);
  return `{{${[found, ...args].join(' ')}}}`;
}
