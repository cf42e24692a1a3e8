// A DOM element that has no template, and so is made directly: any tag, with any props.
import { DEBUG } from '@glimmer/env';
import { words } from '../../dom/attributes';
import { htmlOf, writeProps } from '../../dom/element-props';
import { HANDLER_PROP } from '../../dom/events/names';
import { type PropSource, setOwnSource } from '../../dom/events/sources';
import { CONTROLS, updateControl } from '../../dom/form-controls';
import { belongsInHead } from '../../dom/head';
import { contextWithin, createDomElement, SVG } from '../../dom/namespaces';
import { writePropsOnServer, writeTextOnServer } from '../../dom/on-server';
import { checkStyle } from '../../dom/style';
import type { JsxElement } from '../../elements/element';
import { checkControlled } from '../../features/warnings';
import { ATTRIBUTES, isElement, isNothing, isText, MODIFIERS, type Props } from '../../values';
import { Container } from '../container';
import { attemptFor, describeError } from '../errors';
import type { Instance, Phase } from '../instance';
import { reconcile } from '../reconcile';
import { AttachedRef } from '../ref';
import type { Render } from '../render';

const VOID_TAGS = words('area base br col embed hr img input keygen link meta param source track wbr');
/** What these hold is never rendered as elements. */
const TEXT_TAGS = words('noscript script style textarea title');

/** Whether an element takes something that only Glimmer can apply. */
export const takesExtras = (props: Props): boolean => !!(props[ATTRIBUTES] ?? props[MODIFIERS]);

/**
 * The dialect's `onkeyup`, a modifier, or a caller's `{{on "change"}}` may report a change long after the keystroke.
 * Putting the value back in the meantime would make such a field impossible to type in.
 */
export const restoresValue = (props: Props): boolean =>
  !!(props['onChange'] ?? props['onInput']) ||
  !(takesExtras(props) || Object.keys(props).some((prop) => /^on[a-z]/.test(prop)));

function check(tag: string, props: Props): void {
  const hasChildren = props['children'] != null;
  if (props['style']) checkStyle(props['style']);
  if (hasChildren && htmlOf(props) != null)
    throw new TypeError(`<${tag}> cannot have both children and dangerouslySetInnerHTML.`);
  if (hasChildren && VOID_TAGS.has(tag)) throw new TypeError(`<${tag}> cannot have children.`);
  // React never runs a script that it renders, and the browser would.
  if (tag.length === 6 && /^script$/i.test(tag) && !/json|^text\/(plain|template|html)$/.test(String(props['type'])))
    throw new TypeError('script is not a standard element for JSX. Use an import, or load it in index.html.');
}

/** Whether two sets of props differ in no more than their handlers, and children that have instances of their own. */
function showsTheSame(tag: string, previous: Props, next: Props): boolean {
  for (const name in previous) if (!(name in next)) return false;
  for (const name in next) {
    const before = previous[name];
    const now = next[name];
    if (before === now) continue;
    const isSame =
      name === 'children'
        ? !isText(before) && !isText(now) && !TEXT_TAGS.has(tag)
        : typeof before === 'function' && typeof now === 'function' && HANDLER_PROP.test(name);
    if (!isSame) return false;
  }
  return true;
}

export class HostInstance extends Container implements PropSource {
  protected element: Element | undefined = undefined;
  /** The props that the element shows. */
  protected written: Props | undefined = undefined;
  private isNew = true;
  private ref: AttachedRef | undefined = undefined;

  constructor(
    parent: Instance,
    readonly tag: string,
  ) {
    super(parent);
    this.context = contextWithin(parent.context, tag);
  }

  override get name(): string {
    return this.tag;
  }

  get parentNode(): Element | undefined {
    return this.element;
  }

  override get hasNodes(): boolean {
    return true;
  }

  override addNodes(nodes: Node[]): void {
    if (this.element) nodes.push(this.element);
  }

  propOf(name: string): unknown {
    return this.isUnmounted ? undefined : this.written![name];
  }

  explain(error: unknown): void {
    describeError(error, this);
  }

  outermostElement(): Element | undefined {
    return this.parent!.container.sharedElement() ?? this.element;
  }

  override sharedElement(): Element | undefined {
    return this.outermostElement();
  }

  adapt(node: unknown): Instance | undefined {
    return isElement(node) && node.type === this.tag && this.fits(node.props) ? this : undefined;
  }

  protected fits(props: Props): boolean {
    const mayMove = (this.tag === 'link' || this.tag === 'meta') && this.context.namespace !== SVG;
    return !takesExtras(props) && !(mayMove && belongsInHead(this.tag, props));
  }

  /** Its children as one text, which needs no instance. Nothing, if they are anything else. */
  protected textOf({ children }: Props): string | undefined {
    if (isText(children) && this.tag !== 'textarea') return String(children);
    if (!TEXT_TAGS.has(this.tag)) return undefined;
    return this.tag === 'textarea' ? '' : [children].flat(Infinity).filter(isText).join('');
  }

  protected render({ props }: JsxElement, render: Render, previous: unknown): void {
    check(this.tag, props);
    const children = this.textOf(props) === undefined ? props['children'] : null;
    if (!previous) this.create(props);
    if (this.children.length || !isNothing(children)) reconcile(this, children, render);
    // Nothing on the page can tell that a new element is being filled.
    if (!previous && this.children.length) this.placeChildren();
  }

  protected create(props: Props): void {
    this.take(createDomElement(this.parent!.context, this.tag, props['is']));
    this.write(props);
  }

  protected take(element: Element): void {
    this.element = element;
    setOwnSource(element, this);
  }

  /** Takes over an element that already shows this JSX. */
  adopt(element: Element, node: JsxElement): void {
    this.take(element);
    this.node = this.committed = node;
    this.written = node.props;
    this.isNew = this.isEmpty = false;
  }

  protected write(props: Props): void {
    const { tag, written: previous } = this;
    const element = this.element!;
    const { isInteractive } = this.root;
    const text = this.textOf(props) ?? '';
    this.written =
      tag === 'textarea' && props['children'] != null ? { defaultValue: props['children'], ...props } : props;
    (isInteractive ? writeProps : writePropsOnServer)(element, tag, this.written, previous);
    if (text === ((previous && this.textOf(previous)) ?? '') || htmlOf(props) != null) return;
    const only = previous && element.firstChild;
    if (!isInteractive) writeTextOnServer(element, tag, text);
    else if (text && only?.nodeType === Node.TEXT_NODE && only === element.lastChild) only.nodeValue = text;
    else element.textContent = text;
  }

  override apply(): void {
    const { props } = this.node as JsxElement;
    const previous = (this.committed as JsxElement | undefined)?.props;
    super.apply();
    // Handlers are looked up when their events come, so most renders leave nothing to write.
    if (previous === this.written && previous && showsTheSame(this.tag, previous, props)) this.written = props;
    else if (previous) this.root.writes.push(this);
    if (DEBUG && previous) checkControlled(this, previous, props);
    const hasNewRef = (props['ref'] ?? null) !== (previous?.['ref'] ?? null);
    if (hasNewRef || CONTROLS.has(this.tag) || (!previous && props['autoFocus'])) this.markWork();
  }

  writeDom(): void {
    if (this.element) attemptFor(this, () => this.write((this.committed as JsxElement).props));
  }

  override finishDom(): void {
    const { element, written } = this;
    if (!element || !CONTROLS.has(this.tag) || !this.root.isInteractive) return;
    updateControl(element as HTMLInputElement, written!, restoresValue(written!), this.isNew);
  }

  override commit(phase: Phase, isHidden = false): void {
    const { ref, autoFocus } = (this.committed as JsxElement).props;
    const element = this.element as HTMLElement | undefined;
    if (phase === 'layout' && element) {
      if (this.isNew && autoFocus && (this.tag === 'button' || CONTROLS.has(this.tag))) element.focus();
      this.isNew = false;
    }
    if (!isHidden && (ref || this.ref)) (this.ref ??= new AttachedRef(this)).commit(phase, ref, element);
  }

  override disconnect(): void {
    this.ref?.detach();
  }
}
