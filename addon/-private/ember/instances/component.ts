// An Ember component, invoked by a function.
import { attributeText } from '../../dom/attributes';
import { nameOfProp } from '../../dom/element-props';
import { type JsxElement, type Site, writtenProps } from '../../elements/element';
import type { Instance } from '../../reconciler/instance';
import { isElement, POSITIONAL, type Props, renderer, TEMPLATE } from '../../values';
import { OutgoingValues } from '../arguments';
import { attributesAmong } from '../dialect/attributes';
import { applyModifier } from '../dialect/modifiers';
import { ByName } from '../dialect/names';
import { Extras } from '../extras';
import { argumentsNamedBy, takesAttributes, withView } from '../glimmer';
import { Invocation, PlainInvocation } from '../invocation';
import { jsxProps } from '../modifiers';
import { rootOf } from '../root';
import { read, write } from '../tracking';
import { AsContent, ContentInstance, WithAttributes } from './content';

/** Ember reserves `@Icon` and `@block`, so JSX components agree on a prefix. */
const argumentFor = (prop: string): string =>
  /^(?!(args|arguments|block)$)[a-z]/.test(prop) ? prop.replace(/^arg:/, '') : `jsx-${prop}`;

const positionalOf = ({ props }: JsxElement): unknown[] => (props[POSITIONAL] as unknown[] | undefined) ?? [];

/** `aria-*` and `data-*` are arguments too, where a component that is written as in React may read them. */
const isArgument = (prop: string, type: unknown): boolean =>
  !/^(children$|class$|attr-|mod-|data-test-|block:)/.test(prop) &&
  !(type instanceof ByName && /^(aria|data)-/.test(prop));

/** What a parent such as Radix's `Slot` adds to its child for the sake of the child's element. */
const FOR_THE_DOM = /^(on[A-Z]|(aria|data)-|(ref|className|id|style|role|tabIndex|title|dir|hidden)$)/;

export class EmberComponentInstance extends ContentInstance {
  protected readonly view: Invocation;
  private readonly extras: Extras;
  private readonly outgoing: OutgoingValues;
  /** What each block shows. */
  private readonly blockValues: Props = {};
  /** The arguments that its template names. */
  private readonly named: string[];
  /** It is a template that was written in JSX, and so keeps its state whatever it is given. */
  private readonly isJsxTemplate: boolean;
  /** A component without a class cannot tell an absent argument from one that is undefined. */
  private readonly isTemplateOnly: boolean;
  /** It has `...attributes`, and no class of the user's that may read a prop which its template does not name. */
  private readonly leavesRestToElement: boolean;

  constructor(
    parent: Instance,
    readonly type: object,
    element: JsxElement,
  ) {
    super(parent);
    const { owner } = rootOf(this);
    this.named = argumentsNamedBy(type, owner);
    this.isJsxTemplate = TEMPLATE in type;
    const lacksClass = typeof type === 'object' || this.isJsxTemplate;
    const possible = lacksClass ? this.named : this.named.filter((name) => name.startsWith('jsx-children-'));
    this.isTemplateOnly = this.isJsxTemplate || (lacksClass && possible.length > 0);
    this.leavesRestToElement = lacksClass && takesAttributes(type, owner);
    this.outgoing = new OutgoingValues(owner);
    this.view = new Invocation(type, new Set([...this.argumentsOf(element), ...possible]), owner);
    this.view.positional.push(...positionalOf(element));
    const site = this.siteOf(element);
    for (const name of ['default', ...(site?.blocks ?? [])]) {
      this.view.blocks[name.replace(/^block:/, '').replace(/^else$/, 'inverse')] = renderer.componentFor!(
        () => read(this.blockValues, name),
        owner,
      );
    }
    this.extras = new Extras(owner, this.extrasOf(element));
    this.shown = this.extras.wrap(withView(site?.template ?? PlainInvocation, owner, this.view));
  }

  override get name(): string | undefined {
    return (this.type as { name?: string }).name;
  }

  override get isEmberContent(): boolean {
    return !this.isJsxTemplate || (this.node as JsxElement).props['children'] != null;
  }

  /** A JSX template needs its site's own invocation only for named blocks. */
  private siteOf({ site }: JsxElement): Site | undefined {
    return this.isJsxTemplate && !site?.blocks ? site && { style: site.style } : site;
  }

  /** The props that were written with Ember in mind, if there may be others: a clone's, or those from a package. */
  private writtenFor(element: JsxElement): Props | undefined {
    return element.site?.isFromReact && this.leavesRestToElement ? {} : writtenProps.get(element);
  }

  /** The other props that go to its `...attributes`. One that its template names is meant for the template. */
  private addedForTheDom(element: JsxElement): string[] {
    const written = this.writtenFor(element);
    if (!written) return [];
    return Object.keys(element.props).filter(
      (prop) => FOR_THE_DOM.test(prop) && !(prop in written) && !this.named.includes(prop),
    );
  }

  private argumentsOf(element: JsxElement): string[] {
    return Object.keys(element.props)
      .filter((prop) => isArgument(prop, this.type))
      .map(argumentFor);
  }

  /** The attributes that the site's template has no place for come by a modifier. */
  private extrasOf(element: JsxElement): Props {
    const { props } = element;
    const site = this.siteOf(element);
    const names = [...Object.keys(attributesAmong(props, site)), ...this.addedForTheDom(element)].filter(
      (prop) => !/^(class$|className$|attr-class$|mod-)/.test(prop) && !site?.attributes?.includes(prop),
    );
    // A modifier cannot be added later.
    const isNeeded = this.isJsxTemplate
      ? takesAttributes(this.type, rootOf(this).owner)
      : names.length || this.writtenFor(element);
    if (!isNeeded) return props;
    return { ...props, ...applyModifier(jsxProps, Object.fromEntries(names.map((name) => [name, props[name]]))) };
  }

  /** Glimmer fixes the names of a component's arguments as it creates it. */
  adapt(node: unknown): Instance | undefined {
    const current = this.node as JsxElement;
    if (!isElement(node) || node.type !== this.type || this.siteOf(node)?.template !== this.siteOf(current)?.template)
      return undefined;
    // What a parent adds for the DOM comes and goes, as `aria-describedby` does with a tooltip.
    const signature = (element: JsxElement) => {
      const added = this.addedForTheDom(element);
      return this.argumentsOf(element)
        .filter((name) => !added.includes(name))
        .sort()
        .join();
    };
    const hasSameNames = this.isTemplateOnly || signature(node) === signature(current);
    const hasSameCount = positionalOf(node).length === positionalOf(current).length;
    return hasSameNames && hasSameCount && this.extras.fits(this.extrasOf(node)) ? this : undefined;
  }

  override apply(): void {
    const element = this.node as JsxElement;
    const previous = this.committed as JsxElement | undefined;
    const { props } = element;
    const site = this.siteOf(element);
    const { view, extras } = this;
    super.apply();
    if (!previous) this.mount(extras.caller ? WithAttributes : AsContent, extras.caller);
    for (const prop in { ...previous?.props, ...props }) {
      if (!isArgument(prop, this.type) || (previous && props[prop] === previous.props[prop])) continue;
      write(view.args, argumentFor(prop), this.outgoing.convert(prop, props[prop]));
    }
    positionalOf(element).forEach((value, index) =>
      write(view.positional, index, this.outgoing.convert(`${index}`, value)),
    );
    const added = this.addedForTheDom(element).includes('className') && props['className'];
    const classes = [props['class'], props['attr-class'], added].map((value) => attributeText(value)).filter(Boolean);
    write(view.attributes, 'class', classes.join(' ') || undefined);
    site?.attributes?.forEach((prop, index) => {
      const value = prop.startsWith('attr-') ? props[prop] : attributeText(props[prop], nameOfProp(prop));
      write(view.attributes, `a${index}`, value);
    });
    for (const name of site?.blocks ?? []) write(this.blockValues, name, props[name]);
    this.giveChildren(element);
    extras.update(this.extrasOf(element));
  }

  private giveChildren({ props, site }: JsxElement): void {
    const { view } = this;
    const { children } = props;
    write(this.blockValues, 'default', children);
    // A template gets its children as a block, and learns from these arguments that the block stands for nothing.
    const answers = { falsy: !children, nullish: children == null, undefined: children === undefined };
    for (const [question, answer] of Object.entries(answers)) write(view.args, `jsx-children-${question}`, answer);
    // Gaining or losing its block would create the component anew, so it keeps one that it has had.
    const isGiven = site?.forwardsChildren ? children !== undefined : 'children' in props;
    if (isGiven || this.isJsxTemplate) write(view, 'hasBlock', true);
    if (typeof children === 'function' || this.isJsxTemplate) write(view, 'hasParams', true);
  }
}
