// When a piece of code runs. Ember's helpers can run only while a component renders.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { HANDLER_PROP } from '../../../../addon/-private/dom/events/names';
import { attributeName } from '../../shared/markup/jsx-attributes';
import { isCall } from '../../shared/parse/nodes';
import { rowCallback } from '../jsx/children';
import type { Module } from '../module';
import { spellingOf } from '../prop-names';
import { type Holder, isComponent } from './holders';

/** `unknown`: in a function that may be called from anywhere. */
export type Timing = 'render' | 'handler' | 'effect' | 'unknown';

const EFFECT = /^use(Layout|Insertion)?Effect$/;

function timingOfFunction({ node, parent, parentPath, listKey }: NodePath): Timing {
  if (t.isJSXAttribute(parentPath!.parent) && HANDLER_PROP.test(attributeName(parentPath!.parent))) return 'handler';
  if (listKey === 'arguments' && isCall(parent) && EFFECT.test(spellingOf(parent.callee) ?? '')) return 'effect';
  return rowCallback(parent) === node || parentPath!.listKey === 'children' ? 'render' : 'unknown';
}

export function timingOf(path: NodePath, holder: Holder, module: Module): Timing {
  let timing: Timing = 'render';
  let above: NodePath = path;
  for (; above.node !== holder.node; above = above.parentPath!) {
    const own = above.isFunction() ? timingOfFunction(above) : 'render';
    if (own === 'handler' || own === 'effect') return own;
    if (own === 'unknown') timing = own;
  }
  return above.isFunction() && !isComponent(above, module) ? 'unknown' : timing;
}
