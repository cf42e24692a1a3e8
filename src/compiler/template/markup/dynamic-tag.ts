// A tag that is known only at run time. Handlebars can invoke a component that way, but cannot make an element.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { calleeName, definitionOf, type Node } from '../../shared/ir';
import { MODULES_VERSION } from '../../shared/options';
import type { Context } from '../context';
import { lower } from '../lower';
import { share } from '../share';
import { isOnly, NUMBER, plain, STRING, typeOf, type Value } from '../values';
import { component } from './component';

export function dynamicTag(value: Value, node: t.JSXElement, cx: Context): Node[] {
  const { file } = cx.unit;
  const tag = share(plain(lower(value, cx), typeOf(value)), cx, 'Component');
  const expr = lower(tag, cx);
  if (isOnly(tag, NUMBER)) throw file.error('invalid-tag', node.openingElement.name);
  const isYielded = expr.type === 'path' && expr.head.kind === 'local' && expr.head.isYielded;
  const isComponent = isYielded || calleeName(definitionOf(expr)) === 'component';
  // Where there is no function to fall back on, `<@icon />` will do: Ember reports a string there as an error.
  const mustBeTemplate = file.options.output === 'hbs' || !file.hasEmber(MODULES_VERSION);
  if (!isOnly(tag, STRING | NUMBER) && (isComponent || mustBeTemplate)) return component(tag, node, cx);
  return needsJavaScript(node.openingElement.name, 'A tag that is chosen at run time');
}
