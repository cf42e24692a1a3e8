// Teaches Ember to invoke a function component, and to show JSX.
import { capabilities, setComponentManager, setComponentTemplate } from '@ember/component';
import { hash } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import { ByName } from '../dialect/names';
import { cloneElement, ElementBase, jsx } from '../elements/element';
import { curryComponent, isComponent } from '../glimmer';
import type { Operand } from '../helpers/operand';
import { isElement, type Props, renderer } from '../values';
import { isFunctionComponent } from './components';
import { FunctionRoot } from './root';

/** For a component that takes no named blocks. The compiler prints the same, with those, for one that may. */
const PLAIN_TEMPLATE = precompileTemplate(
  '<FunctionRoot @component={{this.component}} @args={{this.args}} @blocks={{hash default=(has-block)}} ...attributes as |block|>{{yield block.p0 block.p1 block.p2 block.p3 block.p4 block.p5 block.p6 block.p7}}</FunctionRoot>',
  { strictMode: true, scope: () => ({ FunctionRoot, hash }) },
);

/** `describe` says which function to render, and with which arguments. */
function teach(target: object, template: object, describe: (definition: object, named: object) => object): void {
  const manager = {
    capabilities: capabilities('3.13'),
    createComponent: (definition: object, { named }: { named: object }) => describe(definition, named),
    getContext: (context: object) => context,
  };
  setComponentManager(() => manager, target);
  setComponentTemplate(template as Operand, target);
}

/** Anything but a function that Ember does not know yet is left as it is. */
export function component<Value>(value: Value, template: object = PLAIN_TEMPLATE): Value {
  if (isFunctionComponent(value) && !isComponent(value))
    teach(value, template, (component, args) => ({ component, args }));
  return value;
}

/** Shows a value for Ember. A function that stands for a block gets that block's parameters. */
function JsxContent({ shown, params }: Props): unknown {
  if (!params || typeof shown !== 'function' || isComponent(shown)) return shown;
  const all = params as unknown[];
  return shown(...all.slice(0, all.findLastIndex((param) => param !== undefined) + 1));
}

/** The same, for a value that Ember may invoke: `icon={<Icon />}` as `<@icon @size="2" class="a" />`. */
function JsxArgument({ shown, ...given }: Props): unknown {
  return isElement(shown) && shown.type instanceof ByName ? cloneElement(shown, given) : shown;
}

component(JsxArgument);
component(JsxContent);
// JSX that reaches Ember by any other way, such as the result of a call.
teach(ElementBase.prototype, PLAIN_TEMPLATE, (shown) => ({ component: JsxContent, args: { shown } }));

renderer.jsx = jsx;
renderer.register = component;
renderer.componentFor = (read, owner, isArgument) =>
  curryComponent(isArgument ? JsxArgument : JsxContent, owner, { 'jsx-shown': read });
