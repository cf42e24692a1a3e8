// One instance, and one Glimmer template, for a whole tree of HTML elements.
import { DEBUG } from '@glimmer/env';
import { attributeText, isBooleanAttribute } from '../../dom/attributes';
import { writeProps } from '../../dom/element-props';
import { listenToProp } from '../../dom/events/handlers';
import { type PropSource, setOwnSource } from '../../dom/events/sources';
import { CONTROLS, updateControl } from '../../dom/form-controls';
import { writePropsOnServer } from '../../dom/on-server';
import { checkStyle } from '../../dom/style';
import { checkControlled, checkKeys } from '../../features/warnings';
import { attemptFor, describeError } from '../../reconciler/errors';
import { Instance, type Step } from '../../reconciler/instance';
import { restoresValue } from '../../reconciler/instances/host';
import type { Render } from '../../reconciler/render';
import { isElement, isNothing, isText, type Props } from '../../values';
import { rootOf } from '../root';
import { type Hole, isHole, isPart, type Part, type Shape, ShapedElement } from '../shape';
import type { ShapeRemote } from '../shape-remotes';
import { write } from '../tracking';
import { HoleInstance } from './hole';
import { toDirect } from './to-direct';

/** What the template reads: a field for each hole. */
export interface Fields {
  instance: ShapedInstance;
  [field: string]: unknown;
}

const keyOf = (node: unknown): string | null => (isElement(node) ? node.key : null);

/** An element, or the comment that stands for an empty block. FastBoot's own comments have a text. */
const isLandmark = (node: Node): boolean => node.nodeType === 1 || (node.nodeType === 8 && !node.nodeValue);

export class ShapedInstance extends Instance implements PropSource {
  readonly fields: Fields = { instance: this };
  /** Those that have held more than text, by slot. */
  holes: (HoleInstance | undefined)[] | undefined = undefined;
  /** By part. Nothing, until Glimmer has rendered it. */
  elements: Element[] | undefined = undefined;
  /** The comments of its blocks, by slot. */
  comments: Node[] | undefined = undefined;
  remote: ShapeRemote | undefined = undefined;
  /** The values of the bound props that its elements show. */
  private written: unknown[] | undefined = undefined;
  private isNew = true;

  constructor(
    parent: Instance,
    readonly shape: Shape,
  ) {
    super(parent);
  }

  private get values(): unknown[] {
    return (this.committed as ShapedElement).values;
  }

  override get name(): string {
    return this.shape.tree[0];
  }

  override get hasNodes(): boolean {
    return true;
  }

  override addNodes(nodes: Node[]): void {
    if (this.elements) nodes.push(this.elements[0]!);
  }

  propOf(name: string, element: Element): unknown {
    const slot = this.shape.parts[this.elements!.indexOf(element)]!.slots.get(name);
    return slot === undefined || this.isUnmounted ? undefined : this.values[slot];
  }

  explain(error: unknown): void {
    describeError(error, this);
  }

  outermostElement(): Element | undefined {
    return this.parent!.container.sharedElement() ?? this.elements?.[0];
  }

  adapt(node: unknown): Instance | undefined {
    if (node instanceof ShapedElement && node.shape === this.shape && !this.movesKey(node)) return this;
    // React would keep the element, and whatever matches within it.
    return isElement(node) && node.type === this.name && this.elements ? toDirect(this).adapt(node) : undefined;
  }

  /** Whether a child with a key goes from one hole to another, which one template cannot follow. */
  private movesKey({ values }: ShapedElement): boolean {
    if (!this.holes) return false;
    const old = (this.node as ShapedElement).values;
    return this.shape.holes.some(({ slot }) => {
      const key = keyOf(values[slot]);
      return key !== null && key !== keyOf(old[slot]) && old.some((value) => keyOf(value) === key);
    });
  }

  protected render({ values }: ShapedElement, render: Render): void {
    for (const { slot, prop } of this.shape.bound) if (prop === 'style') checkStyle(values[slot]);
    for (const hole of this.shape.holes) {
      const value = values[hole.slot];
      const opened = this.holes?.[hole.slot];
      if (opened || !(isText(value) || isNothing(value))) (opened ?? this.open(hole, render)).show(value, render);
    }
    if (DEBUG && this.holes) {
      const valuesIn = ({ children }: Part) => children.filter(isHole).map(({ slot }) => values[slot]);
      for (const part of this.shape.parts) checkKeys(this, valuesIn(part));
    }
  }

  private open(hole: Hole, render: Render): HoleInstance {
    const holes = this.holes?.slice() ?? [];
    const opened = (holes[hole.slot] = new HoleInstance(this, hole));
    const children = this.holes ? (holes.filter(Boolean) as Instance[]) : [opened];
    if (this.committed) {
      render.assign(this as ShapedInstance, { holes, children });
    } else {
      this.holes = holes;
      this.children = children;
    }
    return opened;
  }

  override apply(): void {
    const { shape, fields } = this;
    const { values } = this.node as ShapedElement;
    const old = (this.committed as ShapedElement | undefined)?.values;
    this.committed = this.node;
    for (const { slot, field, name, tag } of shape.attributes) {
      if (old && values[slot] === old[slot]) continue;
      const text = attributeText(values[slot], name, tag);
      // Glimmer sets some flags as properties, which take '' for false.
      this.set(field, (text === '' && isBooleanAttribute(name)) || text);
    }
    for (const { slot, field, isBlock } of shape.holes) {
      const value = values[slot];
      if (!isBlock && !this.holes?.[slot] && !(old && value === old[slot])) this.set(field, isText(value) ? value : '');
    }
    if (old) {
      if (shape.bound.some(({ slot }) => values[slot] !== old[slot])) this.root.writes.push(this);
      return;
    }
    // The templates of some released compilers read these once.
    for (const { slot, field } of shape.bound) fields[field] = values[slot];
    const { remotes } = rootOf(this);
    remotes.newShapes.push(this);
    remotes.changed();
  }

  set(field: string, value: unknown): void {
    // Nothing has read a new instance's fields, so nothing needs telling.
    if (this.remote) write(this.fields, field, value);
    else this.fields[field] = value;
  }

  /** Glimmer has rendered it, off the page. */
  take(element: Element): void {
    const { root, shape } = this;
    this.elements = [];
    this.find(shape.parts[0]!, element);
    if (root.isInteractive && shape.handlers.size) shape.handlers.forEach(listenToProp);
    if (shape.bound.length) this.writeDom();
    for (const hole of this.children) (hole as HoleInstance).placeLater(root.assembling);
    this.needsPlacing = true;
    this.container.placeLater(root.assembling);
  }

  private find(part: Part, element: Element): void {
    this.elements!.push(element);
    if (part.slots.size || !part.parent) setOwnSource(element, this);
    let node: Node | undefined;
    for (const child of part.children) {
      if (typeof child === 'string' || (isHole(child) && !child.isBlock)) continue;
      node = node ? node.nextSibling! : element.firstChild!;
      while (!isLandmark(node)) node = node.nextSibling!;
      if (isHole(child)) (this.comments ??= [])[child.slot] = node;
      // For rehydration, FastBoot puts a row in the <tbody> that a browser would add.
      else this.find(child, (child.tag === 'tr' && node.nodeName === 'TBODY' ? node.firstChild : node) as Element);
    }
  }

  private propsOf({ slots }: Part, values: unknown[]): Props {
    const props: Props = {};
    for (const [prop, slot] of slots) props[prop] = values[slot];
    return props;
  }

  writeDom(): void {
    const { elements, values, written } = this;
    if (!elements) return;
    this.written = values;
    if (this.shape.hasControls) this.markWork();
    for (const part of this.shape.parts) {
      if (!part.isWritten) continue;
      const element = elements[part.index]!;
      const [props, previous] = [this.propsOf(part, values), written && this.propsOf(part, written)];
      const { type } = element as HTMLInputElement;
      if (DEBUG && previous) checkControlled(this, { type, ...previous }, { type, ...props }, part.tag);
      attemptFor(this, () =>
        (this.root.isInteractive ? writeProps : writePropsOnServer)(element, part.tag, props, previous),
      );
    }
  }

  override finishDom(): void {
    if (!this.root.isInteractive) return;
    for (const part of this.shape.parts) {
      if (!part.isWritten || !CONTROLS.has(part.tag)) continue;
      const props = this.propsOf(part, this.values);
      updateControl(this.elements![part.index] as HTMLInputElement, props, restoresValue(props), this.isNew);
    }
    this.isNew = false;
  }

  override destroy(): void {
    this.remote?.release(this);
  }

  /** In React each element has its own removals, and they come before any of its children's work. */
  override addStepsBelow(steps: Step[], { children }: Part = this.shape.parts[0]!): void {
    const { holes } = this;
    if (!holes) return;
    for (const child of children) if (isHole(child)) holes[child.slot]?.addRemovals(steps);
    for (const child of children) {
      const hole = isHole(child) && holes[child.slot];
      if (isPart(child)) this.addStepsBelow(steps, child);
      if (!hole || !hole.hasWorkBelow) continue;
      hole.addStepsBelow(steps);
      steps.push({ instance: hole, isRemoval: false });
    }
  }
}
