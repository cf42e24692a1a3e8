// The JSX tag for a component: a constant for one that Ember finds by name, or a variable that holds one.
import type { ASTv1 as G } from '@glimmer/syntax';
import { isCapitalised } from '../shared/parse/nodes';
import { call, isIdentifierName } from './code';
import type { Place } from './conversion';
import { expression } from './expressions';
import type { Child } from './jsx';
import { tagFor } from './names';
import { stringOf } from './syntax';
import { callsHelper, withVariables } from './variables';

export interface Tag {
  text: string;
  /** The name by which Ember finds it. */
  name?: string;
}

export const tagByName = (name: string, { cx }: Place): Tag => ({ text: cx.names.byName('component', name), name });

function hintFor(node: G.Expression): string {
  if (node.type === 'PathExpression') return tagFor(node.original.split('.').at(-1)!);
  const inner = node.type === 'SubExpression' && node.params.find((param) => /^(Path|Sub)Expression$/.test(param.type));
  return inner ? hintFor(inner) : 'Component';
}

const freshTag = (node: G.Expression, { cx }: Place): string => {
  const hint = hintFor(node);
  return cx.names.fresh(hint, hint.endsWith('Component') ? hint : `${hint}Component`);
};

/** For `<this.Icon>`, `<@icon>` or `<card.title>`. In JSX, a string there would be an element. */
export function tagAt(node: G.PathExpression, place: Place): Tag {
  const { cx, constants } = place;
  const { head, tail } = node;
  const variable = head.type === 'VarHead' ? place.find(head.name) : undefined;
  const isWritable = tail.length
    ? variable?.origin === 'yield' && tail.every(isIdentifierName)
    : isCapitalised(variable?.text ?? '');
  if (variable?.origin && isWritable) {
    variable.isTag ||= !tail.length;
    return { text: [place.use(variable).text, ...tail].join('.') };
  }
  const value = expression(node, place);
  if (!constants.tags.has(value.text)) {
    constants.tags.set(value.text, freshTag(node, place));
    constants.lines.push(
      `const ${constants.tags.get(value.text)} = ${call(cx.names.use('asComponent'), [value]).text};`,
    );
  }
  return { text: constants.tags.get(value.text)! };
}

/** For `{{component definition}}`, which takes a name as well as a component. */
export function withDynamicTag(node: G.Expression, place: Place, body: (tag: Tag, inside: Place) => Child[]): Child[] {
  const name = stringOf(node);
  if (name) return body(tagByName(name, place), place);
  const definition = expression(node, place);
  const isCurried = node.type === 'SubExpression' && place.freeName(node) === 'component';
  const value = isCurried ? definition : call(place.cx.names.use('component'), [definition]);
  const binding = {
    written: ' tag',
    text: freshTag(node, place),
    value,
    isComponent: true,
    hasState: callsHelper(node, place),
  };
  return withVariables([binding], place, (inside) => body({ text: inside.use(inside.find(' tag')!).text }, inside));
}
