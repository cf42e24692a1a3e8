// JSX that JavaScript holds as a value, as in a table of icons, becomes a `<template>` in the same place.
import type { Scope } from '@babel/traverse';
import * as t from '@babel/types';
import { contains, type Jsx } from '../../shared/parse/nodes';
import type { Context } from '../context';
import type { Draft } from '../draft';
import { render } from '../markup/content';
import { layOut } from '../output/layout';
import { placeholderFor } from '../output/placeholders';
import { isChanged } from './mutation';

export const newContext = (draft: Draft, scope: Scope): Context => ({
  file: draft.file,
  draft,
  component: undefined,
  scope,
  locals: new Map(),
  taken: [],
  given: new Map(),
  narrowed: [],
  obscured: [],
  callers: [],
});

/** The expressions between the braces of this JSX, less those within other expressions. */
function holesOf(node: t.Node): t.Node[] {
  if (t.isJSXExpressionContainer(node)) return [node.expression];
  if (t.isJSXSpreadAttribute(node)) return [node.argument];
  if (t.isJSXAttribute(node)) return node.value && node.name.name !== 'key' ? holesOf(node.value) : [];
  if (t.isJSXElement(node)) return [...node.openingElement.attributes, ...node.children].flatMap(holesOf);
  return t.isJSXFragment(node) ? node.children.flatMap(holesOf) : [];
}

export function templateValue(node: Jsx, draft: Draft, print: (node: t.Node) => string): string {
  const { file } = draft;
  const { scope } = file.pathOf(node);
  file.hasTemplateValues = true;
  const outerVariables = (part: t.Node) =>
    file
      .referencesIn(part)
      .flatMap((reference) => file.bindingOf(reference) ?? [])
      .filter((binding) => !binding.scope.path.isProgram() && !contains(node, binding.identifier));

  // A template reads its variables when it renders, which is too late for one that changes.
  const early = holesOf(node).filter((hole) => outerVariables(hole).some((binding) => isChanged(binding, file)));
  const given = new Map(
    early.map((hole) => [hole, draft.freshName(t.isIdentifier(hole) ? `${hole.name}Now` : 'part')]),
  );
  // It is made anew anyway, so its `key` has nothing to say.
  const noted = draft.notes.length;
  const markup = render(node, { ...newContext(draft, scope), given, onKey: () => {} });
  const text = layOut(markup);
  if (outerVariables(node).length) draft.note('remade', `<template>${text}`);
  const placeholder = placeholderFor(text, draft);
  for (const note of draft.notes.slice(noted)) note.template ??= draft.templates.length - 1;
  const template = file.keepsTypes ? `${draft.use('asContent')}(${placeholder})` : placeholder;
  return early.length
    ? `((${[...given.values()].join(', ')}) => ${template})(${early.map(print).join(', ')})`
    : template;
}
