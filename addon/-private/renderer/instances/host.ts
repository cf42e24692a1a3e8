// The general path for a DOM element: any tag, with any props.
import { precompileTemplate } from '@ember/template-compilation';
import { classOf, CONTROLS, ElementProps, htmlOf, nameOfProp, writeAttribute } from '../../dom/element-props';
import { attempt } from '../../dom/errors';
import type { Cleanup } from '../../dom/listen';
import { writeOnServer } from '../../dom/on-server';
import { attachRef } from '../../dom/refs';
import type { JsxElement } from '../../elements/element';
import { defineView, read, type View, withView, write } from '../../glimmer';
import { isElement, isNothing, type Props } from '../../values';
import { restoresValue } from '../controls';
import { Extras } from '../extras';
import type { Instance, Leaf, Phase } from '../instance';
import { Place } from '../place';
import { portalLeaf } from './portal';

const EmptyElement = defineView('JsxElement', precompileTemplate('', { strictMode: true }), { isElement: true });
const FilledElement = defineView(
  'JsxElement',
  precompileTemplate('{{#each this.leaves key="@identity" as |leaf|}}{{leaf.content}}{{/each}}', { strictMode: true }),
  { isElement: true },
);

/** A person replaces the text nodes of an editable element, so Glimmer must not own them. */
function propsOf({ props }: JsxElement): Props {
  const { contentEditable, children } = props;
  if (!contentEditable || !/^(string|number)$/.test(typeof children)) return props;
  const __html = String(children).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return { ...props, children: undefined, dangerouslySetInnerHTML: { __html } };
}

export class HostInstance extends Place implements View {
  readonly tag: string;
  /** The props for the DOM: without those that Glimmer writes, and those that the caller's attributes override. */
  private props: Props = {};
  private overridden: string[] = [];
  private readonly extras: Extras;
  private leaf!: Leaf;
  /** An element that was empty, or that is kept from an earlier template, gets its children through a portal. */
  private hasOwnList = false;
  private portal: Leaf | undefined;
  private dom: ElementProps | undefined;
  private isNew = true;
  private attached: { ref: unknown; element: Element; detach?: Cleanup } | undefined;
  className: string | null = null;

  constructor(parent: Instance, element: JsxElement) {
    super(parent);
    const props = propsOf(element);
    this.tag = element.type as string;
    // React never runs a script that it renders, and Ember would.
    if (/^script$/i.test(this.tag) && !/json|^text\/(plain|template|html)$/.test(String(props['type']))) {
      throw new TypeError('script is not a standard element for JSX. Use an import, or load it in index.html.');
    }
    this.extras = new Extras(this, props);
    this.startAgain(this.tag !== 'textarea' && props['children'] != null);
  }

  /** Has Glimmer make a new element. */
  private startAgain(hasOwnList: boolean): void {
    this.dom?.destroy();
    this.dom = this.portal = undefined;
    this.hasOwnList = hasOwnList;
    const view = withView(hasOwnList ? FilledElement : EmptyElement, this.root.owner, this);
    this.leaf = { content: this.extras.wrap(view) };
  }

  adapt(node: unknown): Instance | undefined {
    if (!isElement(node) || node.type !== this.tag) return undefined;
    // `innerHTML` would take away nodes that Glimmer still counts on.
    const losesList = (this.hasOwnList || this.portal) && htmlOf(propsOf(node)) != null;
    return !losesList && this.extras.fits(node.props) ? this : undefined;
  }

  protected render(element: JsxElement): void {
    const props = propsOf(element);
    const { tag, extras } = this;
    let { children } = props;
    this.isDirty = false;
    const hadHtml = htmlOf(this.props) != null;
    this.props = props;
    if (htmlOf(props) != null && children != null) {
      throw new TypeError(`<${tag}> cannot have both children and dangerouslySetInnerHTML.`);
    }
    if (tag === 'textarea') {
      this.props = { defaultValue: children, ...props };
      children = undefined;
    }
    if (extras.takesAttributes) {
      write(this, 'className', classOf(props));
      this.leaveOut(['class', 'className', 'attr-class', ...this.overridden]);
    }
    // The old HTML must go before Glimmer adds children.
    if (hadHtml && children != null) this.dom?.write(this.props);
    extras.update(props);
    this.showChildren(children);
    if (!this.hasOwnList && !this.portal && !isNothing(children)) this.makeRoomForChildren();
    if (this.root.isInteractive) this.markWork();
  }

  private leaveOut(names: string[]): void {
    this.props = { ...this.props };
    for (const name of names) delete this.props[name];
  }

  private makeRoomForChildren(): void {
    if (this.dom) this.portal = portalLeaf(this, this.dom.element);
    else this.startAgain(true);
    this.parent!.leavesChanged();
  }

  override addLeaves(leaves: Leaf[]): void {
    leaves.push(this.leaf);
    if (this.portal) leaves.push(this.portal);
  }

  created(element: Element, addClass: (get: () => unknown) => void): void {
    // Glimmer merges this with the caller's classes.
    if (this.extras.takesAttributes) addClass(() => read(this, 'className'));
    if (!this.root.isInteractive) return writeOnServer(element, this.tag, this.props);
    this.dom = new ElementProps(element, restoresValue);
    this.isNew = true;
    attempt(() => this.dom!.write(this.props));
    this.markWork();
  }

  /** Glimmer has written the caller's attributes over ours. As in Handlebars, the one that is written last wins. */
  leave(): void {
    if (!this.isNew || !this.dom || !this.extras.takesAttributes) return;
    const { props, tag, dom } = this;
    const after = (this.node as JsxElement).site?.after ?? [];
    const scratch = document.createElement('div');
    for (const prop in props) {
      const name = nameOfProp(prop);
      writeAttribute(after.includes(prop) ? dom.element : scratch, tag, prop, props);
      const ours = scratch.getAttribute(name);
      if (ours !== null && dom.element.hasAttribute(name) && ours !== dom.element.getAttribute(name))
        this.overridden.push(prop);
    }
    this.leaveOut(this.overridden);
    dom.forget(this.overridden);
  }

  /** Takes over an element that another template made. `leaf` is the one that shows it now, if it stands alone. */
  adopt(element: Element, shown: Props, leaf: Leaf = { content: undefined }): void {
    this.dom?.destroy();
    this.dom = new ElementProps(element, restoresValue, shown);
    this.portal = this.hasOwnList || this.portal ? portalLeaf(this, element, true) : undefined;
    this.isNew = this.hasOwnList = false;
    write((this.leaf = leaf), 'content', element);
    this.markWork();
  }

  override salvage(keepsDom: boolean): Instance {
    super.salvage(keepsDom);
    if (keepsDom && this.dom && this.extras.isEmpty) this.adopt(this.dom.element, this.props);
    else this.startAgain(this.hasOwnList || !!this.portal);
    return this;
  }

  override updateDom(): void {
    this.dom?.update(this.props);
  }

  override commit(phase: Phase): void {
    const { ref, autoFocus } = this.props;
    const element = this.dom?.element;
    const isAttached = this.attached?.ref === ref && this.attached?.element === element;
    if (phase === 'cleanUpLayout' && !isAttached) this.detachRef();
    if (phase !== 'layout' || !element) return;
    if (this.isNew && autoFocus && (this.tag === 'button' || CONTROLS.has(this.tag))) (element as HTMLElement).focus();
    this.isNew = false;
    if (ref && !isAttached) this.attached = { ref, element, detach: attempt(() => attachRef(ref, element)) };
  }

  private detachRef(): void {
    const detach = this.attached?.detach;
    this.attached = undefined;
    if (detach) attempt(detach);
  }

  protected override release(): void {
    this.detachRef();
    this.dom?.destroy();
    this.dom = undefined;
  }
}
