// The source's own JavaScript, as it was written but for what cannot stay.
import * as t from '@babel/types';
import { forEachChild, isCall, isJsx, isMember, memberName } from '../../shared/parse/nodes';
import type { Draft } from '../draft';
import type { HelperName } from '../output/helpers';
import { placeholderFor } from '../output/placeholders';
import { refuseCallOfComponent } from '../types/declarations';
import { nativeEventOf, typeText } from '../types/type-text';
import { templateValue } from './template-value';

export type Replacements = ReadonlyMap<t.Node, string>;

const DIALECT_IN_JAVASCRIPT = new Map<string, HelperName>([
  ['truthy', 'truthy'],
  ['each', 'itemsOf'],
  ['optional', 'optional'],
]);

const EVENT_METHODS = new Map([
  ['isDefaultPrevented', 'defaultPrevented'],
  ['isPropagationStopped', 'cancelBubble'],
]);

/** Handlers get the browser's event, which has other members and knows less about its target. */
function withNativeEvent(node: t.Node, draft: Draft, print: (node: t.Node) => string): string | undefined {
  const { file } = draft;
  if (isCall(node) && isMember(node.callee) && !node.arguments.length) {
    const method = memberName(node.callee) ?? '';
    if (EVENT_METHODS.has(method)) return `${print(node.callee.object)}.${EVENT_METHODS.get(method)}`;
    if (method === 'persist' && nativeEventOf(file.typeOf(node.callee.object), file)) return 'undefined';
  }
  if (!isMember(node)) return undefined;
  const name = memberName(node) ?? '';
  if (name === 'nativeEvent') return print(node.object);
  const needsCast =
    file.keepsTypes &&
    /^(target|currentTarget|dataTransfer|clipboardData)$/.test(name) &&
    file.parentOf(node).type !== 'TSAsExpression';
  if (!needsCast || !nativeEventOf(file.typeOf(node.object), file)) return undefined;
  return `(${print(node.object)}.${name} as ${typeText(file.typeOf(node), file)})`;
}

/** What takes the place of something that React or this addon exports. */
function withoutReact(node: t.Node, draft: Draft, print: (node: t.Node) => string): string | undefined {
  const { file } = draft;
  const name = node.loc && !t.isTypeScript(node) ? file.reactNameOf(isCall(node) ? node.callee : node) : undefined;
  if (!name || file.isInType(node)) return undefined;
  if (isCall(node)) {
    if (name === 'memo' && node.arguments.length > 1) draft.note('memo', file.textOf(node.arguments[0]!));
    if (/^(memo|forwardRef|asComponent)$/.test(name)) return print(node.arguments[0]!);
    const helper = DIALECT_IN_JAVASCRIPT.get(name);
    if (helper) return `${draft.use(helper)}(${node.arguments.map(print).join(', ')})`;
  }
  const parent = file.parentOf(node);
  if (name === 'Children' && isMember(parent) && /^(count|map|toArray)$/.test(memberName(parent) ?? ''))
    return draft.use(name);
  if (name === 'Fragment') {
    const type = file.keepsTypes
      ? `: ${draft.use('TOC')}<{ Args: Record<string, unknown>; Blocks: { default: [] } }>`
      : '';
    const template = placeholderFor('{{yield}}', draft);
    return draft.declare(0, ['Contents'], (local) => `const ${local}${type} = ${template};`);
  }
  return file.refuse(
    node,
    `\`${file.textOf(isCall(node) ? node.callee : parent).slice(0, 40)}\`, within JavaScript,`,
    'Keep the file as JSX.',
  );
}

export function rewrite(root: t.Node, draft: Draft, replacements: Replacements = new Map()): string {
  const { file } = draft;

  function renamed(node: t.Identifier, text: string): string {
    const binding = file.bindingOf(node);
    const name = binding && file.renamed.get(binding);
    return name ? name + text.slice(node.name.length) : text;
  }

  /** `{ a }` and `import { a }` write one name for two. */
  function shorthand(
    node: t.Node,
  ): [kept: t.Node, variable: t.Node, join: (a: string, b: string) => string] | undefined {
    if (node.type === 'ObjectProperty' && node.shorthand) return [node.key, node.value, (a, b) => `${a}: ${b}`];
    if (node.type === 'ImportSpecifier' && node.imported.start === node.local.start)
      return [node.imported, node.local, (a, b) => `${file.textOf(node).slice(0, -a.length)}${a} as ${b}`];
    if (node.type === 'ExportSpecifier' && node.exported.start === node.local.start)
      return [node.exported, node.local, (a, b) => `${b} as ${a}`];
    return undefined;
  }

  function print(node: t.Node): string {
    const replaced = replacements.get(node) ?? withNativeEvent(node, draft, print) ?? withoutReact(node, draft, print);
    if (replaced !== undefined) return replaced;
    refuseCallOfComponent(node, draft);
    if (isJsx(node)) return templateValue(node, draft, print);

    const [kept, variable, join] = shorthand(node) ?? [];
    if (kept) {
      const [name, value] = [file.textOf(kept), print(variable!)];
      return value === name ? file.textOf(node) : value.startsWith(`${name} =`) ? value : join!(name, value);
    }
    const children: t.Node[] = [];
    forEachChild(node, (child) => children.push(child));
    let [text, position] = ['', node.start!];
    for (const child of children.sort((a, b) => a.start! - b.start!)) {
      if (child.start! < position) continue;
      text += file.source.slice(position, child.start!) + print(child);
      position = child.end!;
    }
    text += file.source.slice(position, node.end!);
    return node.type === 'Identifier' ? renamed(node, text) : text;
  }

  return print(root);
}
