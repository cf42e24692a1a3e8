import { needsJavaScript } from '../../shared/compilation';
import { type Invocation, invoke } from '../../shared/ir';
import { camelize, dasherize, isSegment, KEYWORDS } from '../../shared/names';
import { helperArguments, overridable } from '../builtins';
import type { Context } from '../context';
import type { Prop } from './attributes';

/** In `mod-style={style}`, or with a prop called `tooltip`, the variable is not the modifier. */
function importedModifier(name: string, { node }: Prop, cx: Context): boolean {
  if (!cx.unit.outline.mayBeEmberValue(cx.scope.outer.find(name)) || cx.scope.find(name)) return false;
  return !cx.unit.file.references.within(node).some((reference) => reference.name === name);
}

/** `mod-name={a, b}`. */
export function modifier(prop: Prop, cx: Context): Invocation {
  const written = prop.name.slice('mod-'.length);
  const [params, hash] = helperArguments(prop.value.kind === 'list' ? prop.value.items : [], cx, 'handlebars');
  const variable = camelize(written);
  if (importedModifier(variable, prop, cx)) needsJavaScript(prop.node, `\`${variable}\``);
  const name = dasherize(written);
  const isKeyword = name === 'action' ? cx.unit.file.hasEmber('6.0') : name !== 'on' && KEYWORDS.has(name);
  if (!/^[a-z]/.test(name) || !isSegment(name) || isKeyword)
    throw cx.unit.file.error('invalid-name', prop.node, name, 'a modifier');
  cx.unit.file.requireName('modifier', name, prop.node);
  return invoke(name === 'style' ? overridable(name, cx) : { kind: 'resolved', name }, params, hash);
}
