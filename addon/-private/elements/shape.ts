// The fast path. A shape is a tree of HTML elements that the compiler printed as a Glimmer template, with holes.
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { attributeName } from '../dom/attributes';
import { HANDLER_PROP } from '../dom/events';
import { listenerFor } from '../dom/listen';
import type { Operand } from '../helpers/operand';
import type { Props } from '../values';
import { ElementBase, jsx, type JsxElement } from './element';

// Compiled modules are published, so this format is stable. A number is a place in an element's values.

/** A number is a hole in an attribute. What is `bound` is applied by JavaScript, once `bind` has found the element. */
export type PropSpec = string | number | { fixed: unknown } | { bound: number };
/** A hole may name the only shapes that it can hold. Those are printed in place, in an `each` or an `if`. */
export type ChildSpec = string | number | Tree | { slot: number; each?: Shape; oneOf?: Shape[] };
export type Tree = [tag: string, props: Record<string, PropSpec>, ...children: ChildSpec[]];

export interface Hole {
  slot: number;
  field: string;
  /** An only child is not in an array, which changes what it is matched with. */
  isOnlyChild: boolean;
  each?: Shape;
  oneOf?: Shape[];
}

export interface Part {
  tag: string;
  handlers: { slot: number; listen: ReturnType<typeof listenerFor> }[];
  bound: { slot: number; field: string; prop: string }[];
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
  readonly bound: Part['bound'] = [];
  /** Absent for a shape that is printed within another. */
  readonly component: object | undefined;

  constructor(
    readonly tree: Tree,
    template?: object,
  ) {
    this.component = template && setComponentTemplate(template as Operand, templateOnly(undefined, `<${tree[0]}>`));
    this.addPart(tree);
  }

  private addPart([tag, props, ...children]: Tree): Part {
    const part: Part = { tag, handlers: [], bound: [], children: [] };
    this.parts.push(part);
    for (const [prop, spec] of Object.entries(props)) {
      if (typeof spec === 'number') {
        this.attributes.push({ slot: spec, field: fieldOf(spec), name: attributeName(prop), tag });
      } else if (typeof spec === 'object' && 'bound' in spec) {
        const slot = spec.bound;
        if (HANDLER_PROP.test(prop)) part.handlers.push({ slot, listen: listenerFor(prop, tag) });
        else part.bound.push({ slot, field: fieldOf(slot), prop });
      }
    }
    this.bound.push(...part.bound);
    part.children = children.map((child) => {
      if (typeof child === 'string') return child;
      if (Array.isArray(child)) return this.addPart(child);
      const spec = typeof child === 'number' ? { slot: child } : child;
      const hole = { ...spec, field: fieldOf(spec.slot), isOnlyChild: children.length === 1 };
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
  if (children.length) props['children'] = children.length > 1 ? children : children[0];
  return props;
}

/** JSX that has a shape. It becomes ordinary props and children only if someone looks. */
export class ShapedElement extends ElementBase implements JsxElement {
  private expanded: Props | undefined;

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
}

export const shape = (tree: Tree, template?: object): Shape => new Shape(tree, template);

export const fill = (filled: Shape, values: unknown[] = [], key?: unknown): JsxElement =>
  new ShapedElement(filled, values, key);
