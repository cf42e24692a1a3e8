// Teaches Ember to invoke a function component, and to show JSX.
import { capabilities, setComponentManager, setComponentTemplate } from '@ember/component';
import { hash } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import { DEBUG } from '@glimmer/env';
import { formActions } from '../dom/form-actions';
import { cloneElement, ElementBase, jsx } from '../elements/element';
import { checkKeys } from '../features/warnings';
import { internal } from '../elements/types';
import { runFormAction } from '../reconciler/form-actions';
import { isElement, type Props, renderer } from '../values';
import { originalOf } from './arguments';
import { isReactComponent } from './create';
import { ByName } from './dialect/names';
import { catchTemplateError, instanceRendering } from './enclosing';
import { FunctionRoot } from './function-root';
import { curryComponent, isComponent, type Template } from './glimmer';

/** For a component that takes no named blocks. The compiler prints the same, with those, for one that may. */
const PLAIN_TEMPLATE = precompileTemplate(
  `<FunctionRoot @component={{this.component}} @args={{this.args}} @blocks={{hash default=(has-block)}} ...attributes as |block|>
    {{~yield block.p0 block.p1 block.p2 block.p3 block.p4 block.p5 block.p6 block.p7~}}
  </FunctionRoot>`,
  { strictMode: true, scope: () => ({ FunctionRoot, hash }) },
);

const taught = new WeakSet<object>();

/** `describe` says which function to render, and with which arguments. */
function teach(target: object, template: Template, describe: (definition: object, named: object) => object): void {
  const manager = {
    capabilities: capabilities('3.13'),
    createComponent: (definition: object, { named }: { named: object }) => describe(definition, named),
    getContext: (context: object) => context,
  };
  taught.add(target);
  setComponentManager(() => manager, target);
  setComponentTemplate(template, target);
}

/** Anything but one of React's components that Ember does not know yet is left as it is. */
export function component<Value>(value: Value, template: Template = PLAIN_TEMPLATE): Value {
  if (isReactComponent(value) && !taught.has(value)) teach(value, template, (component, args) => ({ component, args }));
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

component(internal(JsxArgument));
component(internal(JsxContent));
// JSX that reaches Ember by any other way, such as the result of a call.
teach(ElementBase.prototype, PLAIN_TEMPLATE, (shown) => ({ component: JsxContent, args: { shown } }));

formActions.run = runFormAction;
renderer.catchError = catchTemplateError;
renderer.jsx = jsx;
renderer.register = component;
renderer.componentFor = (read, owner, isArgument) =>
  curryComponent(isArgument ? JsxArgument : JsxContent, owner, { 'jsx-shown': read });
if (DEBUG) {
  renderer.checkList = (list, owner) => {
    const [instance, original] = [instanceRendering(owner), originalOf(list)];
    if (instance && Array.isArray(original)) checkKeys(instance, original);
  };
}
