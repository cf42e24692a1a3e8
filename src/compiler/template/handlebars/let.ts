// `<Let>`: a `{{#let}}` that stays where it is written, so that a helper's instance lasts exactly as long as it shows.
import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { block, type Node } from '../../shared/ir';
import type { Context } from '../context';
import { lower } from '../lower';
import { entriesOf } from '../markup/attributes';
import { functionBlock } from '../markup/blocks';
import { childrenOf, withoutComments } from '../markup/children';
import type { Builtin } from '../values';
import { refuseSpelling } from './calls';

export function letBlock(tag: Builtin, node: t.JSXElement, cx: Context): Node[] {
  const [entry, extra] = entriesOf(node, cx);
  const [callback, other] = withoutComments(childrenOf(node, cx));
  if (entry?.name !== 'value' || extra || !callback || other) refuseSpelling(tag, cx);
  if (callback.kind !== 'closure') needsJavaScript(node, 'This `<Let>`');
  const body = functionBlock(callback, node, cx);
  if (body.params.length !== 1) needsJavaScript(node, 'This `<Let>`');
  return [block('let', lower(entry.value, cx, 'handlebars'), body)];
}
