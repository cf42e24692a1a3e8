import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { type Invocation, type Path, path } from '../../shared/ir';
import { camelize, dasherize, isSegment, KEYWORDS } from '../../shared/names';
import { helperArguments, overridable } from '../builtins';
import type { Context } from '../context';
import { lower } from '../lower';
import { named } from '../share';
import { constant, stringOf, type Value } from '../values';
import type { Prop } from './attributes';

/** In `mod-style={style}`, or with a prop called `tooltip`, the variable is not the modifier. */
function importedModifier(name: string, { node }: Prop, cx: Context): boolean {
  const { outline } = cx.unit;
  const declaration = cx.scope.outer.find(name);
  if (!outline.mayBeEmberValue(declaration) || outline.isEmberName(declaration) || cx.scope.find(name)) return false;
  return !cx.unit.file.references.within(node).some((reference) => reference.name === name);
}

function byName(name: string, node: t.Node, cx: Context): Path {
  const isKeyword = name === 'action' ? cx.unit.file.hasEmber('6.0') : name !== 'on' && KEYWORDS.has(name);
  if (!/^[a-z]/.test(name) || !isSegment(name.replaceAll('/', '-')) || isKeyword)
    throw cx.unit.file.error('invalid-name', node, name, 'a modifier');
  cx.unit.file.requireName('modifier', name, node);
  return path(name === 'style' ? overridable(name, cx) : { kind: 'resolved', name });
}

/** `applyModifier(modifier, …args)`, where the modifier is a name, or a value that may be absent. */
export function modifierCall(modifier: Value, args: Value[], node: t.Node, cx: Context): Invocation {
  const name = stringOf(modifier);
  if (name === undefined) cx.unit.file.requireEmber('3.25', node, 'A modifier that is a value');
  const callee = name === undefined ? named(lower(modifier, cx, 'handlebars'), 'modifier', cx) : byName(name, node, cx);
  const [params, hash] = helperArguments(args, cx, 'handlebars');
  return { type: 'call', callee, params, named: hash };
}

/** `mod-name={a, b}`, or a spread that applies a modifier. */
export function modifier(prop: Prop, cx: Context): Invocation {
  const { value, node } = prop;
  if (value.kind === 'deferred' && value.modifier) return value.modifier;
  const written = prop.name.slice('mod-'.length);
  const variable = camelize(written);
  if (importedModifier(variable, prop, cx)) needsJavaScript(node, `\`${variable}\``);
  return modifierCall(constant(dasherize(written)), value.kind === 'list' ? value.items : [], node, cx);
}
