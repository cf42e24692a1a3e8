// An element that takes a modifier or `...attributes`. Glimmer makes it, and the reconciler does the rest.
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';
import { classOf, nameOfProp, writeAttribute } from '../../dom/element-props';
import type { JsxElement } from '../../elements/element';
import { attemptFor } from '../../reconciler/errors';
import type { Instance } from '../../reconciler/instance';
import { HostInstance } from '../../reconciler/instances/host';
import type { Props } from '../../values';
import { Extras } from '../extras';
import { defineView, type View, withView } from '../glimmer';
import { inNamespaceOf, type Remote } from '../remotes';
import { type EmberRoot, rootOf } from '../root';
import { read, write } from '../tracking';

const AnyElement = defineView('JsxElement', precompileTemplate('', { strictMode: true }), { isElement: true });

const WithoutAttributes = /* @__PURE__ */ setComponentTemplate(
  precompileTemplate('{{@view}}', { strictMode: true }),
  templateOnly(undefined, 'JsxModified'),
);

function without(props: Props, names: string[]): Props {
  const rest = { ...props };
  for (const name of names) delete rest[name];
  return rest;
}

export class ElementWithExtras extends HostInstance implements Remote, View {
  readonly content: object;
  className: string | null = null;
  private readonly extras: Extras;
  /** The root whose template renders it. */
  private readonly renderedBy: EmberRoot;
  /** The props that Glimmer writes, and those that the caller's attributes override. */
  private readonly leftOut: string[];
  private isRendered = false;

  constructor(parent: Instance, { type, props }: JsxElement) {
    super(parent, type as string);
    const { owner } = rootOf(this);
    const { caller } = (this.extras = new Extras(owner, props));
    const element = this.extras.wrap(withView(AnyElement, owner, this));
    this.content = inNamespaceOf(this, owner, caller ? element : withView(WithoutAttributes, owner, element));
    this.renderedBy = caller ?? rootOf(this);
    this.leftOut = caller ? ['class', 'className', 'attr-class'] : [];
  }

  protected override fits(props: Props): boolean {
    return this.extras.fits(props);
  }

  /** Ember may listen on it, so the handlers within it are called before the event gets here. */
  override sharedElement(): undefined {}

  protected override create(): void {}

  protected override write(props: Props): void {
    super.write(without(props, this.leftOut));
  }

  override apply(): void {
    const { props } = this.node as JsxElement;
    if (this.committed === undefined) this.renderedBy.remotes.set('elements', this, true);
    super.apply();
    write(this as ElementWithExtras, 'className', classOf(props));
    this.extras.update(props);
  }

  created(element: Element, addClass: (get: () => unknown) => void): void {
    // Glimmer merges this with the caller's classes.
    if (this.extras.caller) addClass(() => read(this as ElementWithExtras, 'className'));
    this.take(element);
    attemptFor(this, () => this.write((this.committed as JsxElement).props));
  }

  leave(): void {
    if (this.isRendered) return;
    this.isRendered = this.needsPlacing = true;
    if (this.extras.caller && this.root.isInteractive) this.findOverridden();
    this.placeLater(this.renderedBy.assembling);
    this.parent!.container.placeLater(this.renderedBy.assembling);
  }

  /** Glimmer has written the caller's attributes over ours. As in Handlebars, the one that is written last wins. */
  private findOverridden(): void {
    const { tag } = this;
    const [element, props] = [this.element!, this.written!];
    const after = (this.committed as JsxElement).site?.after ?? [];
    const scratch = document.createElement('div');
    for (const prop in props) {
      const name = nameOfProp(prop);
      writeAttribute(after.includes(prop) ? element : scratch, tag, prop, props);
      const ours = scratch.getAttribute(name);
      if (ours !== null && element.hasAttribute(name) && ours !== element.getAttribute(name)) this.leftOut.push(prop);
    }
    this.written = without(props, this.leftOut);
  }

  protected override destroy(): void {
    this.renderedBy.remotes.set('elements', this, false);
  }
}
