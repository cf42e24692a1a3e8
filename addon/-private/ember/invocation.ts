// The template that invokes one of Ember's components for a function, and what it reads.
import { array } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import type { Props } from '../values';
import { curryValue, defineView, pureHelper, type Template } from './glimmer';
import { read } from './tracking';

/** Makes a template that invokes an Ember component into a `Site`'s `template`. Its `this` is an Invocation. */
export const invocation = (template: Template): object => defineView('JsxInvocation', template);

/** `(withArguments (component "name") this)`. */
export const withArguments = pureHelper((component: object, view: Invocation) => view.curry(component));

export const PlainInvocation = invocation(
  precompileTemplate(
    `{{~#if this.hasParams~}}
      <this.component class={{this.attributes.class}} ...attributes as |a b c d e f g h|>
        {{~#let (array a b c d e f g h) as |params|~}}
          <this.blocks.default @jsx-params={{params}} />
        {{~/let~}}
      </this.component>
    {{~else if this.hasBlock~}}
      <this.component class={{this.attributes.class}} ...attributes><this.blocks.default /></this.component>
    {{~else~}}
      <this.component class={{this.attributes.class}} ...attributes />
    {{~/if~}}`,
    { strictMode: true, scope: () => ({ array }) },
  ),
);

export class Invocation {
  hasBlock = false;
  hasParams = false;
  readonly args: Props = {};
  readonly positional: unknown[] = [];
  readonly attributes: Props = {};
  readonly blocks: Props = {};
  private curried: object | undefined;

  constructor(
    private readonly type: object,
    private readonly names: Set<string>,
    private readonly owner: object,
  ) {}

  get component(): object {
    return this.curry(this.type);
  }

  curry(component: object): object {
    const getters = [...this.names].map((name) => [name, () => read(this.args, name)]);
    const positional = this.positional.map((_, index) => () => read(this.positional, index));
    return (this.curried ??= curryValue('component', component, this.owner, positional, Object.fromEntries(getters)));
  }
}
