// What only Handlebars has, as compiled functions call it.
import { setComponentTemplate } from '@ember/component';
import Helper from '@ember/component/helper';
import templateOnly from '@ember/component/template-only';
import { on as onModifier } from '@ember/modifier';
import type Owner from '@ember/owner';
import { precompileTemplate } from '@ember/template-compilation';
import { jsx, type JsxElement } from '../../elements/element';
import { internal } from '../../elements/types';
import { currentInstance } from '../../reconciler/current';
import { isBlock, POSITIONAL, type Props } from '../../values';
import type { Template } from '../glimmer';
import { rootOf } from '../root';
import { componentOf } from './currying';
import { asHelper, isHelper } from './helpers';
import { applyModifier } from './modifiers';
import { byName, named, splitArguments } from './names';

export { actionModifier } from './action-modifier';
export { currying } from './currying';
export { each, eachIn, identity, rawHtml, show, truthy } from './values';

const ownerFor = (what: string) => rootOf(currentInstance(what)).owner as Owner;

export const dynamicComponent = (given: unknown): unknown => componentOf(given, ownerFor('`component`'));

/** Ember renders nothing for a component that is absent. */
export const Nothing = internal((): null => null);

export const Let = ({ value, children }: Props): unknown => (children as (value: unknown) => unknown)(value);

export const positional = (...args: unknown[]): Props => ({ [POSITIONAL]: args });

export const on = (type: string, listener: unknown, options: Props = {}): Props =>
  applyModifier(onModifier, type, listener, named({ ...options }));

export function invoke(given: unknown, ...args: unknown[]): unknown {
  if (given == null) return undefined;
  const has = (kind: string) => !!ownerFor('`invoke`').factoryFor(`${kind}:${String(given)}` as `${string}:${string}`);
  const callee = typeof given === 'string' && !has('component') && has('helper') ? byName('helper', given) : given;
  if (callee !== given || isHelper(callee))
    return (asHelper(callee as object) as (...args: unknown[]) => unknown)(...args);
  const [params, fields] = splitArguments(args);
  const props = Object.entries(fields).map(([name, value]) => [
    /^(children|class|key|ref)$|-/.test(name) ? `arg:${name}` : name,
    value,
  ]);
  return jsx(dynamicComponent(callee), { ...Object.fromEntries(props), ...positional(...params) });
}

/** A block from Ember knows. A function's caller says so by giving a function. */
export const takesParams = (block: unknown): boolean =>
  isBlock(block) ? !!block.takesParams : typeof block === 'function' && block.length > 0;

/** What one `unbound` in the code calls. */
export const firstValue = (): unknown =>
  asHelper(
    class extends Helper {
      private first: unknown[] | undefined;

      override compute([value]: unknown[]): unknown {
        return (this.first ??= [value])[0];
      }
    },
  );

/** For a keyword that only a template can hold. */
/* @__NO_SIDE_EFFECTS__ */
export const componentWith = (template: Template): object => setComponentTemplate(template, templateOnly());

const Mount = /* @__PURE__ */ componentWith(
  /* @__PURE__ */ precompileTemplate('{{mount @name model=@model}}', { strictMode: true }),
);

export const mount = (name: unknown, { model }: Props = {}): JsxElement => jsx(Mount, { name, model });
