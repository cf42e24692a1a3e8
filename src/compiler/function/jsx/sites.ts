// What the run time must be told about a tag that may be one of Ember's components. See `Site` in the run time.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { HANDLER_PROP } from '../../../../addon/-private/dom/events/names';
import { BLOCK_PARAMS, BLOCK_PREFIX, withoutPrefix } from '../../shared/handlebars-names';
import { attributeName, expressionOf } from '../../shared/markup/jsx-attributes';
import { isBlockName } from '../../shared/names';
import { isFunction, isMember, memberName } from '../../shared/parse/nodes';
import { call, object, text } from '../build';
import type { Module } from '../module';
import { childrenOf } from './children';

export interface Site {
  /** The component's name, if the resolver is to find it. */
  name?: string;
  attributes?: string[];
  /** Each named block, with the number of its parameters. */
  blocks?: [name: string, params: number][];
  /** How many parameters its children may take. */
  params?: number;
  style?: boolean;
  forwardsChildren?: boolean;
  after?: string[];
}

function blockMarkup(name: string, count: number): [params: string, content: string] {
  const params = Array.from({ length: count }, (_, index) => `p${index}`).join(' ');
  // `else` cannot stand in a path.
  const path = name === 'else' ? 'this.blocks.inverse' : `this.blocks.${name}`;
  return [count ? ` as |${params}|` : '', `<${path} @jsx-params={{(array ${params})}} />`];
}

function templateOf({ name, attributes = [], blocks: given = [], params = 0 }: Site, module: Module): t.Expression {
  const tag = name ? 'Component' : 'this.component';
  const blocks = given.map(([prop, count]): [string, number] => [withoutPrefix(prop, BLOCK_PREFIX) ?? prop, count]);
  const written = attributes.map((prop, index) => ` ${prop.replace(/^attr-/, '')}={{this.attributes.a${index}}}`);
  const open = `<${tag} class={{this.attributes.class}}${written.join('')} ...attributes`;
  const invoke = (all: [string, number][]) => {
    const content = all.map(([block, count]) => `<:${block}${blockMarkup(block, count).join('>')}</:${block}>`);
    return all.length ? `${open}>${content.join('')}</${tag}>` : `${open} />`;
  };
  const either = `{{#if this.hasBlock}}${invoke([...blocks, ['default', params]])}{{else}}${invoke(blocks)}{{/if}}`;
  if (!name) return module.precompile(either, []);
  const helper = module.use('withArguments');
  return module.precompile(`{{#let (${helper.name} (component "${name}") this) as |${tag}|}}${either}{{/let}}`, [
    helper,
  ]);
}

/** Nothing, if there is nothing to tell. */
export function siteConstant(site: Site, module: Module): t.Identifier | undefined {
  const { name, attributes = [], blocks = [], params, style, forwardsChildren, after = [] } = site;
  const list = (names: string[]) => (names.length ? t.arrayExpression(names.map(text)) : undefined);
  const flag = (isSet: boolean | undefined) => (isSet ? t.booleanLiteral(true) : undefined);
  const build = () => call(module.use('invocation'), templateOf(site, module));
  const needsTemplate = !!name || attributes.length > 0 || blocks.length > 0;
  const fields = object({
    template: needsTemplate
      ? module.hoist('invoke', JSON.stringify([name, attributes, blocks, params]), build)
      : undefined,
    attributes: list(attributes),
    blocks: list(blocks.map(([block]) => block)),
    style: flag(style),
    forwardsChildren: flag(forwardsChildren),
    after: list(after),
  });
  return fields.properties.length ? module.hoist('site', `site ${JSON.stringify(site)}`, () => fields) : undefined;
}

export function byNameType(name: string, module: Module): t.Identifier {
  return module.hoist(t.toIdentifier(`${name}-component`), `component:${name}`, () =>
    call(module.use('byName'), text('component'), text(name)),
  );
}

export const byNameSite = (name: string, module: Module): [type: t.Identifier, site: t.Identifier | undefined] => [
  byNameType(name, module),
  siteConstant({ name }, module),
];

/** The function that an expression is, or that its variable is declared as. */
function functionOf(node: t.Node | undefined, { scope }: NodePath): t.Function | undefined {
  const binding = t.isIdentifier(node) ? scope.getBinding(node.name) : undefined;
  const declared = binding && binding.kind !== 'param' ? binding.path.node : node;
  const value = t.isVariableDeclarator(declared) ? declared.init : declared;
  return value && isFunction(value) ? value : undefined;
}

const paramsOf = ({ params }: t.Function): number => (t.isRestElement(params.at(-1)) ? BLOCK_PARAMS : params.length);

const isOwnChildren = (node: t.Node | undefined): boolean =>
  t.isIdentifier(node, { name: 'children' }) || (!!node && isMember(node) && memberName(node) === 'children');

/** It must be asked before the tag's own expressions are compiled. `isKnownFunction`: the tag is known to be one. */
export function siteOfComponent(path: NodePath<t.JSXElement>, isKnownFunction: boolean, module: Module): Site {
  const { attributes: all } = path.node.openingElement;
  const written = all.flatMap((each) =>
    t.isJSXAttribute(each) ? { name: attributeName(each), value: expressionOf(each) } : [],
  );
  const style = written.some(({ name, value }) => name === 'style' && t.isObjectExpression(value));
  if (isKnownFunction) return { style };

  const blocks = written.flatMap(({ name, value }): [string, number][] => {
    const block = withoutPrefix(name, BLOCK_PREFIX);
    if (block && (block === 'else' || isBlockName(block))) {
      const given = functionOf(value, path);
      return [[name, given ? paramsOf(given) : BLOCK_PARAMS]];
    }
    const isName =
      (name === 'else' || isBlockName(name)) && !HANDLER_PROP.test(name) && !/^(children|key|ref)$|-/.test(name);
    const callback = isName ? functionOf(value, path) : undefined;
    const isComponent = t.isIdentifier(value) && /^[A-Z]/.test(value.name);
    return callback && !isComponent && module.file.survey.jsxIn(callback) ? [[name, paramsOf(callback)]] : [];
  });
  const children = childrenOf(path.node);
  const only = children.length
    ? children.length === 1
      ? children[0]
      : ''
    : written.find(({ name }) => name === 'children')?.value;
  const child = typeof only === 'string' ? undefined : only;
  const forwardsChildren = only === undefined ? written.length < all.length : isOwnChildren(child);
  const callback = functionOf(child, path);
  return {
    attributes: written
      .map(({ name }) => name)
      .filter((name) => /^(aria|data|attr)-[\w:.-]+$/.test(name) && name !== 'attr-class'),
    blocks,
    params: callback
      ? paramsOf(callback)
      : forwardsChildren || t.isIdentifier(child) || (child && isMember(child))
        ? BLOCK_PARAMS
        : 0,
    style,
    forwardsChildren,
  };
}

/** For an element: the attributes that win over its caller's, because they are written after them. */
export function siteOfElement({ openingElement: { attributes } }: t.JSXElement): Site {
  const names = attributes.map((each) => (t.isJSXAttribute(each) ? attributeName(each) : 'attributes'));
  const after = names.includes('attributes') ? names.slice(names.lastIndexOf('attributes') + 1) : [];
  return { after: after.filter((name) => !/^(on[A-Z]|mod-|(class|className|children|key|ref|style)$)/.test(name)) };
}
