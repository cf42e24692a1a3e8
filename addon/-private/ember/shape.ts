// A shape is a tree of HTML elements that the compiler printed as a Glimmer template, with holes.
import { DEBUG } from '@glimmer/env';
import { attributeName } from '../dom/attributes';
import { HANDLER_PROP } from '../dom/events/names';
import { CONTROLS } from '../dom/form-controls';
import { ElementBase, jsx, type JsxElement } from '../elements/element';
import { markWrittenOut } from '../elements/written-out';
import type { Props } from '../values';
import type { Template } from './glimmer';

// Compiled modules are published, so this format is stable. A number is a place in an element's values.

/** A number is a hole in an attribute. What is `bound` is applied by JavaScript. */
export type PropSpec = string | number | { fixed: unknown } | { bound: number };
/**
 * Modules from before each row and branch had a template of its own name them in `each` or `oneOf`. Their template has
 * a block there, which is left empty.
 */
export type ChildSpec = string | number | Tree | { slot: number; each?: Shape; oneOf?: Shape[] };
export type Tree = [tag: string, props: Record<string, PropSpec>, ...children: ChildSpec[]];

export interface Hole {
  slot: number;
  field: string;
  part: Part;
  /** An only child is not in an array, which changes what it is matched with. */
  isOnlyChild: boolean;
  isBlock: boolean;
}

export interface Part {
  tag: string;
  index: number;
  parent: Part | undefined;
  /** The slots of its handlers and of its other bound props, by their names. */
  slots: Map<string, number>;
  /** Whether it has a bound prop that is not a handler. */
  isWritten: boolean;
  children: (string | Hole | Part)[];
}

export const isPart = (child: Part['children'][number]): child is Part => typeof child === 'object' && 'tag' in child;
export const isHole = (child: Part['children'][number]): child is Hole => typeof child === 'object' && 'slot' in child;

const fieldOf = (slot: number): string => `v${slot}`;

export class Shape {
  /** The elements, in the order of their opening tags. */
  readonly parts: Part[] = [];
  readonly holes: Hole[] = [];
  readonly attributes: { slot: number; field: string; name: string; tag: string }[] = [];
  readonly bound: { slot: number; field: string; prop: string }[] = [];
  readonly handlers = new Set<string>();
  hasControls = false;

  constructor(
    readonly tree: Tree,
    readonly template?: Template,
    /** Its template is a list of `this.all`, with each row in a <tbody>. */
    readonly isList = false,
  ) {
    this.addPart(tree, undefined);
  }

  private addPart([tag, props, ...children]: Tree, parent: Part | undefined): Part {
    const part: Part = { tag, index: this.parts.length, parent, slots: new Map(), isWritten: false, children: [] };
    this.parts.push(part);
    for (const [prop, spec] of Object.entries(props)) {
      if (typeof spec === 'number') {
        this.attributes.push({ slot: spec, field: fieldOf(spec), name: attributeName(prop), tag });
      } else if (typeof spec === 'object' && 'bound' in spec) {
        part.slots.set(prop, spec.bound);
        if (HANDLER_PROP.test(prop)) this.handlers.add(prop);
        else this.bound.push({ slot: spec.bound, field: fieldOf(spec.bound), prop });
        part.isWritten ||= !HANDLER_PROP.test(prop);
      }
    }
    this.hasControls ||= part.isWritten && CONTROLS.has(tag);
    part.children = children.map((child) => {
      if (typeof child === 'string') return child;
      if (Array.isArray(child)) return this.addPart(child, part);
      const isBlock = typeof child !== 'number';
      const slot = isBlock ? child.slot : child;
      const hole = { slot, field: fieldOf(slot), part, isOnlyChild: children.length === 1, isBlock };
      this.holes.push(hole);
      return hole;
    });
    return part;
  }
}

function propsOf([, specs, ...childSpecs]: Tree, values: unknown[]): Props {
  const props: Props = {};
  for (const [name, spec] of Object.entries(specs)) {
    if (typeof spec === 'object') props[name] = 'fixed' in spec ? spec.fixed : values[spec.bound];
    else props[name] = typeof spec === 'number' ? values[spec] : spec;
  }
  const children = childSpecs.map((spec) => {
    if (Array.isArray(spec)) return jsx(spec[0], propsOf(spec, values));
    return typeof spec === 'string' ? spec : values[typeof spec === 'number' ? spec : spec.slot];
  });
  if (DEBUG) markWrittenOut(children);
  if (children.length) props['children'] = children.length > 1 ? children : children[0];
  return props;
}

/** JSX that has a shape. It becomes ordinary props and children only if someone looks. */
export class ShapedElement extends ElementBase implements JsxElement {
  private expanded: Props | undefined = undefined;

  constructor(
    readonly shape: Shape,
    readonly values: unknown[],
    key: unknown,
  ) {
    super(shape.tree[0], key);
  }

  get props(): Props {
    return (this.expanded ??= propsOf(this.shape.tree, this.values));
  }

  toJSON(): object {
    return { type: this.type, key: this.key, props: this.props };
  }
}

export const shape = (tree: Tree, template?: Template): Shape => new Shape(tree, template);

export const rowShape = (tree: Tree, template: Template): Shape => new Shape(tree, template, true);

export const fill = (filled: Shape, values: unknown[] = [], key?: unknown): JsxElement =>
  new ShapedElement(filled, values, key);
