// The fast path: one instance, and one Glimmer template, for a whole tree of HTML elements.
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';
import { attributeText, isBooleanAttribute } from '../../dom/attributes';
import { ElementProps } from '../../dom/element-props';
import type { Cleanup } from '../../dom/listen';
import { type Hole, isHole, isPart, type Part, type Shape, ShapedElement } from '../../elements/shape';
import { elementModifier, withView, write } from '../../glimmer';
import { isElement, isNothing, isText } from '../../values';
import { restoresValue } from '../controls';
import { Instance, type Leaf, type Step } from '../instance';
import { Place } from '../place';
import { toGeneral } from './to-general';

/** What the template reads: a field for each hole. */
interface Fields extends Leaf {
  instance: ShapedInstance;
  [field: string]: unknown;
}

const List = setComponentTemplate(
  precompileTemplate('{{#each @view.leaves key="@identity" as |leaf|}}{{leaf.content}}{{/each}}', { strictMode: true }),
  templateOnly(undefined, 'JsxChildren'),
);

/** Glimmer skips a component in which nothing has changed, and that is quicker than checking bare content. */
const Row = setComponentTemplate(
  precompileTemplate('{{@leaf.content}}', { strictMode: true }),
  templateOnly(undefined, 'JsxRow'),
);

/** For an array, which tends to be long and to change one row at a time. Its rows cost a little more to make. */
const Rows = setComponentTemplate(
  precompileTemplate('{{#each @view.leaves key="@identity" as |leaf|}}<Row @leaf={{leaf}} />{{/each}}', {
    strictMode: true,
    scope: () => ({ Row }),
  }),
  templateOnly(undefined, 'JsxRows'),
);

/** A hole that has held more than text. */
export class HoleInstance extends Place {
  constructor(
    parent: ShapedInstance,
    readonly hole: Hole,
    private readonly fields: Fields,
    firstValue: unknown,
  ) {
    super(parent);
    if (hole.each || hole.oneOf) return;
    write(fields, hole.field, withView(Array.isArray(firstValue) ? Rows : List, this.root.owner, this));
  }

  adapt(): undefined {}

  override receive(value: unknown): void {
    this.hasDirtyBelow = false;
    this.render((this.node = value));
  }

  protected render(value: unknown): void {
    this.showChildren(this.hole.isOnlyChild ? value : [value]);
  }

  protected override publish(leaves: Leaf[]): void {
    const { field, each, oneOf } = this.hole;
    const shapeOf = (leaf: Leaf | undefined) => (leaf as Fields | undefined)?.instance?.shape;
    if (oneOf) {
      oneOf.forEach((shape, index) =>
        write(this.fields, `${field}_${index}`, shapeOf(leaves[0]) === shape && leaves[0]),
      );
    } else if (each) {
      if (leaves.some((leaf) => shapeOf(leaf) !== each)) {
        throw new TypeError('This `.map()` returned more than the JSX of its callback. Keep its result in a variable.');
      }
      write(this.fields, field, leaves);
    } else {
      super.publish(leaves);
    }
  }
}

/** Whether a shape without a template of its own is at the hole that it was printed in. */
export function printsInPlace(parent: Instance, shape: Shape): boolean {
  const above = parent instanceof HoleInstance ? parent : parent.parent;
  return above instanceof HoleInstance && (above.hole.each === shape || !!above.hole.oneOf?.includes(shape));
}

interface Binding {
  part: Part;
  element: Element;
  cleanups: Cleanup[];
  props?: ElementProps;
}

/** `{{bind @view 2}}` hands over the third element of a shape. */
export const bind = elementModifier('jsx-bind', (element, { instance }: Fields, index: number) =>
  instance.bind(index, element),
);

const keyOf = (node: unknown): string | null => (isElement(node) ? node.key : null);

export class ShapedInstance extends Instance {
  readonly fields: Fields = { content: undefined, instance: this };
  private values: unknown[] = [];
  /** By slot. */
  readonly holes: (HoleInstance | undefined)[] = [];
  /** By part. */
  readonly bindings: (Binding | undefined)[] = [];

  constructor(
    parent: Instance,
    readonly shape: Shape,
  ) {
    super(parent);
    if (shape.component) this.fields.content = withView(shape.component, this.root.owner, this.fields);
  }

  adapt(node: unknown): Instance | undefined {
    if (node instanceof ShapedElement && node.shape === this.shape && !this.movesKey(node)) return this;
    if (!isElement(node) || node.type !== this.shape.tree[0]) return undefined;
    // React would keep the element, and whatever matches within it.
    const general = toGeneral(this, this.fields);
    return general.adapt(node) ?? void this.parent!.removeChild(general);
  }

  /** Whether a child with a key goes from one hole to another, which one template cannot follow. */
  private movesKey({ values }: ShapedElement): boolean {
    if (!this.children.length || !this.shape.component) return false;
    return this.shape.holes.some(({ slot }) => {
      const key = keyOf(values[slot]);
      return key !== null && key !== keyOf(this.values[slot]) && this.values.some((old) => keyOf(old) === key);
    });
  }

  protected render({ values }: ShapedElement, previous: unknown): void {
    const { shape, fields, values: old } = this;
    // Nothing has read a new instance's fields, so nothing needs telling.
    const set = previous ? write : Reflect.set;
    this.values = values;
    for (const { slot, field, name, tag } of shape.attributes) {
      if (previous && values[slot] === old[slot]) continue;
      const text = attributeText(values[slot], name, tag);
      // Glimmer sets some flags as properties, which take '' for false.
      set(fields, field, (text === '' && isBooleanAttribute(name)) || text);
    }
    for (const { slot, field } of shape.bound) {
      if (!previous) fields[field] = values[slot];
      else if (values[slot] !== old[slot] && this.root.isInteractive) this.markWork();
    }
    for (const hole of shape.holes) {
      const value = values[hole.slot];
      const instance = this.holes[hole.slot];
      if (instance) instance.receive(value);
      else if (!isText(value) && !isNothing(value)) this.openHole(hole, value);
      else if (!previous || value !== old[hole.slot]) set(fields, hole.field, isText(value) ? value : '');
    }
  }

  private openHole(hole: Hole, value: unknown): void {
    const instance = (this.holes[hole.slot] = new HoleInstance(this, hole, this.fields, value));
    this.children = this.holes.filter(Boolean) as Instance[];
    instance.receive(value);
  }

  override descend(): void {
    if (!this.hasDirtyBelow) return;
    this.hasDirtyBelow = false;
    for (const hole of this.children) hole.descend();
  }

  override addLeaves(leaves: Leaf[]): void {
    leaves.push(this.fields);
  }

  override salvage(keepsDom: boolean): Instance {
    return keepsDom ? toGeneral(this) : super.salvage(false);
  }

  bind(index: number, element: Element): void {
    if (this.isUnmounted) return;
    const part = this.shape.parts[index]!;
    this.unbind(this.bindings[index]);
    const cleanups = part.handlers.map(({ slot, listen }) => listen(element, () => this.values[slot]));
    const props = part.bound.length ? new ElementProps(element, restoresValue) : undefined;
    this.applyProps((this.bindings[index] = { part, element, cleanups, props }));
  }

  private applyProps(binding: Binding | undefined): void {
    binding?.props?.update(Object.fromEntries(binding.part.bound.map(({ prop, slot }) => [prop, this.values[slot]])));
  }

  private unbind(binding: Binding | undefined): void {
    if (!binding) return;
    for (const cleanup of binding.cleanups) cleanup();
    binding.props?.destroy();
  }

  override updateDom(): void {
    for (const binding of this.bindings) this.applyProps(binding);
  }

  override release(): void {
    while (this.bindings.length) this.unbind(this.bindings.pop());
  }

  /** In React each element has its own removals, and they come before any of its children's work. */
  override addStepsBelow(steps: Step[], { children }: Part = this.shape.parts[0]!): void {
    for (const child of children) if (isHole(child)) this.holes[child.slot]?.addRemovals(steps);
    for (const child of children) {
      const hole = isHole(child) && this.holes[child.slot];
      if (isPart(child)) this.addStepsBelow(steps, child);
      if (!hole || !hole.hasWorkBelow) continue;
      hole.addStepsBelow(steps);
      steps.push([hole, false]);
    }
  }
}
