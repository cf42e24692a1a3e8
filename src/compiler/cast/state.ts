import type * as t from '@babel/types';
import { path, runtime } from '../ir';
import { findOutsideFunctions, isFunction, isMember, withoutTypes } from '../parse/nodes';
import type { Context } from './context';
import { lower } from './lower';
import { OBJECT, plain, UNDEFINED, type Value } from './values';

function isCallOrItsPart(init: t.Node, call: t.Node): boolean {
  const node = withoutTypes(init);
  return node === call || (isMember(node) && withoutTypes(node.object) === call);
}

/** React's rule: a hook runs on every render. */
function isUnconditional(call: t.Node, component: t.Node): boolean {
  if (!isFunction(component) || component.body.type !== 'BlockStatement') return false;
  for (const statement of component.body.body) {
    if (statement.type === 'VariableDeclaration') {
      if (statement.declarations.some(({ init }) => init && isCallOrItsPart(init, call))) return true;
    } else if (findOutsideFunctions(statement, ({ type }) => type === 'ReturnStatement')) {
      return false;
    }
  }
  return false;
}

export function useState(initial: Value | undefined, node: t.Node, cx: Context): Value {
  const { unit } = cx;
  if (!isUnconditional(node, unit.site.body) || cx.frame.caller?.caller) throw unit.file.error('misplaced-state', node);
  unit.requireModule(node, '`useState`');
  const cell = unit.bind(runtime('jsx-state', [lower(initial ?? UNDEFINED, cx)]), 'state', unit.root).head;
  cell.isPinned = true;
  return { kind: 'list', node, items: [plain(path(cell, ['value'])), plain(path(cell, ['set']), OBJECT)] };
}
