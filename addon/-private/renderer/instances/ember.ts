// An Ember component, invoked by a function.
import { array } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import { attributesAmong } from '../../dialect/attributes';
import { applyModifier } from '../../dialect/modifiers';
import { ByName } from '../../dialect/names';
import { attributeText } from '../../dom/attributes';
import { nameOfProp } from '../../dom/element-props';
import type { JsxElement, Site } from '../../elements/element';
import { argumentsNamedBy, curryComponent, defineView, isComponent, read, withView, write } from '../../glimmer';
import { define } from '../../helpers/define';
import { jsxProps } from '../../modifiers';
import { isElement, type Props, renderer, TEMPLATE } from '../../values';
import { Boundary } from '../boundary';
import { Extras } from '../extras';
import { Handover } from '../handover';
import { Instance, type Leaf } from '../instance';

export const isEmberType = (type: unknown): type is object => type instanceof ByName || isComponent(type);

/** Makes a template that invokes an Ember component into a `Site`'s `template`. Its `this` is an Invocation. */
export const invocation = (template: object): object => defineView('JsxInvocation', template);

/** `(withArguments (component "name") this)`. */
export const withArguments = define((component: object, view: Invocation) => view.curry(component));

const PlainInvocation = invocation(
  precompileTemplate(
    '{{#if this.hasParams}}<this.component class={{this.attributes.class}} ...attributes as |a b c d e f g h|><this.blocks.default @jsx-params={{array a b c d e f g h}} /></this.component>{{else if this.hasBlock}}<this.component class={{this.attributes.class}} ...attributes><this.blocks.default /></this.component>{{else}}<this.component class={{this.attributes.class}} ...attributes />{{/if}}',
    { strictMode: true, scope: () => ({ array }) },
  ),
);

/** Ember reserves `@Icon` and `@block`, so JSX components agree on a prefix. */
const argumentFor = (prop: string): string => (/^(?!(args|arguments|block)$)[a-z]/.test(prop) ? prop : `jsx-${prop}`);

/** `aria-*` and `data-*` are arguments too, where a component that is written as in React may read them. */
const isArgument = (prop: string, type: unknown): boolean =>
  !/^(children$|class$|attr-|mod-|data-test-)/.test(prop) && !(type instanceof ByName && /^(aria|data)-/.test(prop));

class Invocation extends Boundary {
  hasBlock = false;
  hasParams = false;
  readonly args: Props = {};
  readonly attributes: Props = {};
  readonly blocks: Props = {};
  private curried: object | undefined;

  constructor(
    instance: Instance,
    private readonly type: object,
    private readonly names: Set<string>,
    private readonly owner: object,
  ) {
    super(instance);
  }

  get component(): object {
    return this.curry(this.type);
  }

  curry(component: object): object {
    const getters = [...this.names].map((name) => [name, () => read(this.args, name)]);
    return (this.curried ??= curryComponent(component, this.owner, Object.fromEntries(getters)));
  }
}

const argumentsOf = ({ type, props }: JsxElement): string[] =>
  Object.keys(props)
    .filter((prop) => isArgument(prop, type))
    .map(argumentFor);

/** The attributes that the site's template has no place for come by a modifier. */
function extrasOf({ props, site }: JsxElement): Props {
  const attributes = Object.entries(attributesAmong(props, site)).filter(
    ([prop]) => !/^(class$|attr-class$|mod-)/.test(prop) && !site?.attributes?.includes(prop),
  );
  return attributes.length ? { ...props, ...applyModifier(jsxProps, Object.fromEntries(attributes)) } : props;
}

export class EmberInstance extends Instance implements Leaf {
  readonly content: object;
  private readonly view: Invocation;
  private readonly extras: Extras;
  private readonly handover = new Handover(this.root.owner);
  /** What each block shows. */
  private readonly blockValues: Props = {};
  /** A component without a class cannot tell an absent argument from one that is undefined. */
  private readonly isTemplateOnly: boolean;

  constructor(parent: Instance, element: JsxElement) {
    super(parent);
    const { owner } = this.root;
    const { type, site } = element as { type: object; site?: Site };
    const named = argumentsNamedBy(type, owner);
    const lacksClass = typeof type === 'object' || TEMPLATE in type;
    const possible = lacksClass ? named : named.filter((name) => name.startsWith('jsx-children-'));
    this.isTemplateOnly = lacksClass && possible.length > 0;
    this.view = new Invocation(this, type, new Set([...argumentsOf(element), ...possible]), owner);
    for (const name of ['default', ...(site?.blocks ?? [])]) {
      this.view.blocks[name === 'else' ? 'inverse' : name] = renderer.componentFor!(
        () => read(this.blockValues, name),
        owner,
      );
    }
    this.extras = new Extras(this, extrasOf(element));
    this.content = this.extras.wrap(withView(site?.template ?? PlainInvocation, owner, this.view));
  }

  /** Glimmer fixes the names of a component's arguments as it creates it. */
  adapt(node: unknown): Instance | undefined {
    const { type, site } = this.node as JsxElement;
    if (!isElement(node) || node.type !== type || node.site?.template !== site?.template) return undefined;
    const [old, next] = [new Set(argumentsOf(this.node as JsxElement)), argumentsOf(node)];
    const hasSameNames = this.isTemplateOnly || (next.length === old.size && next.every((name) => old.has(name)));
    return hasSameNames && this.extras.fits(extrasOf(node)) ? this : undefined;
  }

  protected render(element: JsxElement, previous: JsxElement | undefined): void {
    const { props, site } = element;
    const { view } = this;
    for (const prop in { ...previous?.props, ...props }) {
      if (!isArgument(prop, element.type) || (previous && props[prop] === previous.props[prop])) continue;
      write(view.args, argumentFor(prop), this.handover.give(prop, props[prop]));
    }
    const classes = [props['class'], props['attr-class']].map((value) => attributeText(value)).filter(Boolean);
    write(view.attributes, 'class', classes.join(' ') || undefined);
    site?.attributes?.forEach((prop, index) => {
      const value = prop.startsWith('attr-') ? props[prop] : attributeText(props[prop], nameOfProp(prop));
      write(view.attributes, `a${index}`, value);
    });
    for (const name of site?.blocks ?? []) write(this.blockValues, name, props[name]);
    write(this.blockValues, 'default', props['children']);
    this.describeChildren(props['children']);
    // Gaining or losing its block would create the component anew, so it keeps one that it has had.
    if (site?.forwardsChildren ? props['children'] !== undefined : 'children' in props) write(view, 'hasBlock', true);
    if (typeof props['children'] === 'function') write(view, 'hasParams', true);
    this.extras.update(extrasOf(element));
  }

  /** A template gets its children as a block, and learns from these arguments that the block stands for nothing. */
  private describeChildren(children: unknown): void {
    const answers = { falsy: !children, nullish: children == null, undefined: children === undefined };
    for (const [question, answer] of Object.entries(answers)) write(this.view.args, `jsx-children-${question}`, answer);
  }

  override addLeaves(leaves: Leaf[]): void {
    leaves.push(this);
  }
}
