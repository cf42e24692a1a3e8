// The JavaScript around the components stays as it is, less what exists only while compiling.
import type * as t from '@babel/types';
import type { ComponentSite } from '../file/components';
import type { Outline } from '../file/outline';
import {
  forEachChild,
  isCall,
  isClass,
  isJsx,
  isMember,
  isOnlyType,
  memberName,
  patternNames,
  withoutTypes,
} from '../parse/nodes';
import { type Ancestry, isCalled, memberAbove, namesVariable } from '../parse/references';
import { type Declarations, scopeInside } from '../parse/scopes';
import { edit, type Edit } from './code';

/** Checks that code, and returns the edits that drop the rest. */
export function retainedCodeEdits(outline: Outline): Edit[] {
  const { file, imports } = outline;
  const edits: Edit[] = [];
  const replaced = new Set(
    outline.sites.flatMap((site): t.Node[] => (site.keepsClass ? site.replacedMembers! : [site.node])),
  );
  const classes = new Map(outline.sites.map((site) => [site.classNode as t.Node | undefined, site]));
  const wrappers = new Map(outline.sites.map((site) => [site.node, site.classNode]));

  /** Whether the node declares something that is inlined wherever it is used. */
  const isDropped = (node: t.Node, parent: Ancestry | undefined, scope: Declarations): boolean => {
    if (node.type !== 'VariableDeclarator' && node.type !== 'FunctionDeclaration') return false;
    const declaration = node.id ? scope.find(patternNames(node.id)[0] ?? '') : undefined;
    if (!declaration || !outline.isInlined(declaration)) return false;
    const owner = node.type === 'VariableDeclarator' ? parent?.outer : parent;
    if (owner?.node.type.startsWith('Export')) throw file.error('jsx-out-of-sight', file.survey.jsxIn(node) ?? node);
    const isOnlyOne =
      parent?.node.type === 'VariableDeclaration' &&
      parent.node.declarations.length === 1 &&
      !owner?.node.type.startsWith('For');
    edits.push(
      node.type === 'FunctionDeclaration' ? edit(node, ';') : isOnlyOne ? edit(parent.node, ';') : edit(node, '{} = 0'),
    );
    return true;
  };

  const visit = (node: t.Node, ancestors: Ancestry | undefined, scope: Declarations, site?: ComponentSite): void => {
    if (
      replaced.has(node) ||
      isOnlyType(node) ||
      node.type === 'ImportDeclaration' ||
      isDropped(node, ancestors, scope)
    )
      return;
    if (node.type === 'ExportNamedDeclaration' && node.source) return;
    if (isJsx(node)) throw file.error('jsx-out-of-sight', node);

    const inner = isCall(node) ? imports.unwrap(node, scope) : node;
    if (inner !== node && inner !== withoutTypes(node)) {
      // `memo(Row)` is `Row`.
      if (!wrappers.get(node))
        edits.push(edit({ start: node.start, end: inner.start }, '('), edit({ start: inner.end, end: node.end }, ')'));
      return visit(inner, ancestors, scope, site);
    }
    if (node.type === 'Identifier' && namesVariable(ancestors)) {
      if (scope.find(node.name)) outline.checkUseInJavaScript({ name: node.name, node, ancestors }, scope);
      else if (node.name === 'yield' && isCalled(ancestors)) throw file.error('helper-in-javascript', node, 'yield');
    } else if (node.type === 'ThisExpression' && site) {
      outline.checkUseOfThis({ name: 'this', node, ancestors }, site);
      const member = memberAbove(ancestors)?.node;
      if (member && isMember(member) && memberName(member) === 'props' && !file.source.includes('get props('))
        throw file.error('react-class', node, '`this.props` outside `render()`');
    }
    const inside = node.type === 'Program' ? scope : scopeInside(node, scope);
    const owner = isClass(node) ? classes.get(node) : site;
    forEachChild(node, (child, key) => visit(child, { node, key, outer: ancestors }, inside, owner));
  };
  visit(file.ast.program, undefined, outline.scope);
  return edits;
}
