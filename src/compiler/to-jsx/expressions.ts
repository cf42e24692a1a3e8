// Handlebars expressions, as JavaScript.
import type { ASTv1 as G } from '@glimmer/syntax';
import { camelize, words } from '../shared/names';
import { ANY, BOOLEAN, call, type Code, code, literal, not, NULLISH, object, OBJECT, STRING } from './code';
import type { Place } from './conversion';
import { askedBlock, blockNameOf, choice, operator, UNDEFINED } from './operators';
import { members, ofThis, path } from './paths';
import { usedAs } from './shapes';
import { joinText } from './strings';
import { type CallNode, hasArguments, stringOf, type ValueNode, wordOf } from './syntax';

/** The compiler makes a `(hash)` of an object literal only if it goes straight to `handlebars`: a helper, or a block. */
export type Receiver = 'handlebars' | 'other';

const EXPORTED = words('action component fn helper modifier mut readonly unbound');
const ONLY_STATEMENTS = words('each each-in in-element let mount outlet partial with yield');
const EMBERS_OWN = new Set([...EXPORTED, ...words('array concat get hash if log unique-id unless')]);

/** Well-known helpers whose result needs no care, by their package. */
const RESULTS: [provider: string, names: RegExp, type: number][] = [
  ['ember-truth-helpers', /^(is-array|is-empty|is-equal|xor|eq|not-eq|[lg]te?)$/, BOOLEAN],
  ['ember-intl', /^(t|format-(date|list|message|number|relative|relative-time|time))$/, STRING | NULLISH],
  ['ember-inflector', /^(pluralize|singularize)$/, STRING | NULLISH],
  ['ember-moment', /^moment-(calendar|format|from|from-now|to|to-now)$/, STRING | NULLISH],
  ['ember-page-title', /^page-title$/, STRING | NULLISH],
  ['ember-svg-jar', /^svg-jar$/, STRING | NULLISH],
];

function resultOf(name: string, { cx: { app } }: Place): number {
  if (name === 'unique-id' && !app.providerOf(name)) return STRING;
  const [provider, , type = ANY] = RESULTS.find(([, names]) => names.test(name)) ?? [];
  return provider && (app.providerOf(name) ?? (app.dependsOn(provider) && provider)) === provider ? type : ANY;
}

/** Whether `{{name}}`, with no arguments and outside the text, calls a helper. In old Embers it may read `this.name`. */
export function isHelperName(name: string, { cx }: Place): boolean {
  return EMBERS_OWN.has(name) || cx.app.has('helper', name) || /[-/]/.test(name) || !cx.mayBeBefore('4.0');
}

export function namedFields({ hash }: CallNode, place: Place, receiver: Receiver = 'handlebars'): string {
  return object(hash.pairs.map(({ key, value }) => [key, expression(value, place, receiver)]));
}

export function argumentsOf(node: CallNode, place: Place, receiver: Receiver = 'handlebars'): Code[] {
  const args = node.params.map((param) => expression(param, place, receiver));
  if (!node.hash.pairs.length) return args;
  return [...args, call(place.cx.names.use('named'), [code(namedFields(node, place, receiver))])];
}

function get(node: CallNode, place: Place): Code {
  const { cx } = place;
  const [from, key] = node.params;
  const written = key?.type === 'NumberLiteral' ? String(key.value) : stringOf(key);
  if (from && written && !written.split('.').includes('')) {
    const isThis = from.type === 'PathExpression' && from.original === 'this';
    return isThis ? ofThis(written.split('.'), place) : members(expression(from, place, 'other'), written.split('.'));
  }
  const args = argumentsOf(node, place);
  if (!cx.options.plain || args.length !== 2) return call(cx.names.use('get'), args);
  return cx.noted('dotted-key', node, code(`${args[0]!.text}?.[${args[1]!.text}]`));
}

function hash(node: CallNode, place: Place, receiver: Receiver): Code {
  const { cx } = place;
  const fields = code(namedFields(node, place), OBJECT);
  if (receiver === 'handlebars') return fields;
  return cx.options.plain ? cx.noted('object', node, fields) : call(cx.names.use('hash'), [fields], OBJECT);
}

function keyword(name: string, node: CallNode, place: Place): Code {
  const args = argumentsOf(node, place, name === 'action' ? 'other' : 'handlebars');
  if (/^(action|fn)$/.test(name) && args[0]) usedAs('function', args[0]);
  const type = /^(readonly|unbound)$/.test(name) ? args[0]?.type : /^(action|fn)$/.test(name) ? OBJECT : ANY;
  return call(place.cx.names.use(name), args, type);
}

/** A call of something that the template holds, such as `(this.format a)`. Only Ember can tell how to call it. */
export function invocation(node: CallNode, place: Place): Code {
  return call(place.cx.names.use('invoke'), [expression(node.path, place), ...argumentsOf(node, place)]);
}

function helperCall(node: CallNode, place: Place, receiver: Receiver): Code {
  const { cx } = place;
  const name = place.freeName(node);
  if (name === undefined) return invocation(node, place);
  if (ONLY_STATEMENTS.has(name)) cx.refuse(node, `\`${name}\` has no value.`, 'Correct the Handlebars.');
  switch (name) {
    case 'if':
    case 'unless':
      return choice(node, place, (side) => (side ? expression(side, place, receiver) : UNDEFINED));
    case 'concat':
      return joinText(node.params, place);
    case 'get':
      return get(node, place);
    case 'hash':
      return hash(node, place, receiver);
    case 'array': {
      const receiverOf = (item: G.Expression) =>
        item.type === 'SubExpression' && wordOf(item.path) === 'hash' ? receiver : 'other';
      return code(`[${node.params.map((item) => expression(item, place, receiverOf(item)).text).join(', ')}]`, OBJECT);
    }
    default:
  }
  // An app may have an `action` of its own, now that Ember has none.
  if (EXPORTED.has(name) && !(name === 'action' && cx.app.has('helper', name))) return keyword(name, node, place);
  return (
    operator(node, place, receiver) ??
    call(cx.names.byName('helper', name), argumentsOf(node, place), resultOf(name, place))
  );
}

function aboutBlocks(node: ValueNode, place: Place): Code | undefined {
  const { cx } = place;
  const block = askedBlock(node, place);
  if (block) return not(not(code(cx.props.block(block))));
  const isCall = node.type === 'SubExpression' || node.type === 'MustacheStatement';
  const name = wordOf(isCall ? node.path : node);
  if (!name || camelize(name) !== 'hasBlockParams' || place.find(name)) return undefined;
  const args = isCall && node.params[0] ? [literal(blockNameOf(node.params[0], place))] : [];
  return call(cx.names.use('hasBlockParams'), args, BOOLEAN);
}

export function expression(node: ValueNode, place: Place, receiver: Receiver = 'handlebars'): Code {
  const answer = aboutBlocks(node, place);
  if (answer) return answer;
  if (node.type === 'PathExpression') return path(node, place);
  if (node.type === 'MustacheStatement' && !hasArguments(node)) {
    const name = place.freeName(node);
    if (name === undefined || !isHelperName(name, place)) return expression(node.path, place, receiver);
  }
  if (node.type !== 'MustacheStatement' && node.type !== 'SubExpression') return literal(node.value);
  const value = helperCall(node, place, receiver);
  return { ...value, text: place.cx.marks.add(node) + value.text };
}
