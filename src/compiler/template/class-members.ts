// Members of a component class that hold JSX, such as `renderHeader()`, are cast where they are used.
import type * as t from '@babel/types';
import { isFunction } from '../shared/parse/nodes';
import type { Context } from './context';
import { evaluate } from './expressions/evaluate';
import { inline } from './inline';
import { outerContext } from './outer-names';
import type { Closure, Value } from './values';

export function classMember(name: string, use: t.Node, cx: Context): Value | undefined {
  const { site } = cx.unit;
  const node = site.inlinedMembers?.get(name);
  if (!node) return undefined;
  const written = { ...outerContext(site.scope, cx.unit), home: cx.home, frame: cx.frame };
  if (!isFunction(node)) return evaluate(node, written);
  const method: Closure = { kind: 'closure', node, cx: written, name };
  return node.type === 'ClassMethod' && node.kind === 'get' ? inline(method, [], use, cx) : method;
}
