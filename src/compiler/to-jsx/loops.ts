// `{{#each}}` and `{{#each-in}}`, as `.map()`.
import type { ASTv1 as G } from '@glimmer/syntax';
import { ANY, call, type Code, code, NUMBER } from './code';
import type { Place, Variable } from './conversion';
import { expression } from './expressions';
import { arrow, type Child } from './jsx';
import { members } from './paths';
import { itemOf } from './shapes';
import { statements } from './statements';
import { isCallNode, namedArgument, stringOf } from './syntax';
import { bindingOf, withVariables } from './variables';

/** `position` is the index, or the key of `each-in`. */
function keyOf(node: G.BlockStatement, item: Variable, position: Variable, inside: Place): Code {
  const { cx } = inside;
  const written = namedArgument(node, 'key');
  const name = written ? stringOf(written) : '@identity';
  const isList = inside.freeName(node) === 'each';
  if (name === undefined) return call(cx.names.use('get'), [inside.use(item), expression(written!, inside)]);
  if (name === '@key' || (name === '@index' && isList)) return inside.use(position);
  if (name.startsWith('@') && name !== '@identity')
    cx.refuse(node, `JSX has no key like \`${name}\` here.`, 'Use another key.');
  if (name !== '@identity') {
    const key = members(inside.use(item), name.split('.'));
    if (key.shape) key.shape.is ??= 'key';
    return key;
  }
  if (!cx.options.plain) return call(cx.names.use('identity'), [inside.use(item)]);
  const hasId = isList && new RegExp(`[\\s{=]${item.written.replace(/\W/g, '\\$&')}\\.id\\b`).test(node.loc.asString());
  return cx.noted('row-key', node, hasId ? members(inside.use(item), ['id']) : inside.use(position));
}

function callback(node: G.BlockStatement, list: Code, isList: boolean, place: Place): string {
  const { cx } = place;
  const [first, second] = node.program.blockParams;
  // A parameter that the Handlebars does not name must not hide a name that it does.
  const param = (written: string | undefined, hint: string) => ({ written: written ?? ` ${hint}`, type: ANY });
  const [inside, params] = place.within('repeating').declaring(
    isList
      ? [
          { ...param(first, 'item'), shape: itemOf(list.shape) },
          { ...param(second, 'index'), type: NUMBER },
        ]
      : [param(first, 'key'), param(second, 'value')],
  );
  const [a, b] = params as [Variable, Variable];
  const children = statements(node.program.body, inside);
  const key = isList ? keyOf(node, a, b, inside) : keyOf(node, b, a, inside);
  const names = b.branches ? [a.branches ? a.text : isList ? `_${a.text}` : '', b.text] : [a.text];
  return arrow(
    isList ? names : [`[${names.join(', ')}]`],
    inside.constants,
    cx.print.markup(children, `key={${key.text}}`),
  );
}

function rowsOf(node: G.BlockStatement, subject: Code, isList: boolean, place: Place): Code {
  const { cx } = place;
  const [written] = node.params;
  if (isList && written && isCallNode(written) && place.freeName(written) === 'array' && !node.inverse) return subject;
  if (!cx.options.plain) return call(cx.names.use(isList ? 'each' : 'eachIn'), [subject]);
  return isList
    ? cx.noted('list', node, code(`${subject.text}?`))
    : cx.noted('entries', node, code(`Object.entries(${subject.text} ?? {})`));
}

function loopOver(node: G.BlockStatement, subject: Code, place: Place): Child[] {
  const isList = place.freeName(node) === 'each';
  const rows = rowsOf(node, subject, isList, place);
  const otherwise = statements(node.inverse?.body ?? [], place.within('branch'));
  const mapped = `${otherwise.length ? rows.text.replace(/\?$/, '') : rows.text}.map(${callback(node, subject, isList, place)})`;
  const then: Child[] = [{ kind: 'code', text: mapped }];
  return otherwise.length ? [{ kind: 'choice', test: code(`${rows.text}.length`, NUMBER), then, otherwise }] : then;
}

export function loop(node: G.BlockStatement, place: Place): Child[] {
  const [subject, extra] = node.params;
  if (!subject || extra) place.cx.refuse(node, 'A loop takes one value.', 'Correct the Handlebars.');
  if (!node.inverse || subject.type !== 'SubExpression') return loopOver(node, expression(subject, place), place);
  // The list is written twice, and must be computed once.
  return withVariables([bindingOf(' items', subject, place)], place, (inside) =>
    loopOver(node, inside.use(inside.find(' items')!), inside),
  );
}
