// How Glimmer is given shapes to render: each by itself, or many of one shape in a batch.
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';
import { type Bounds, defineView, type View, withView } from './glimmer';
import type { Fields, ShapedInstance } from './instances/shaped';
import { inNamespaceOf, type Remote } from './remotes';
import type { EmberRoot } from './root';
import type { Shape } from './shape';
import { touch } from './tracking';

/** Fewer are not worth a list. With no more than the most, Glimmer skips all but a few when one of them changes. */
const [FEWEST_IN_BATCH, MOST_IN_BATCH] = [4, 64];

export interface ShapeRemote extends Remote {
  release(instance: ShapedInstance): void;
}

const singleComponents = new WeakMap<Shape, object>();
const batchComponents = new WeakMap<Shape, object>();

function cached(cache: WeakMap<Shape, object>, shape: Shape, define: (shape: Shape) => object): object {
  if (!cache.has(shape)) cache.set(shape, define(shape));
  return cache.get(shape)!;
}

const defineSingle = ({ tree, template }: Shape): object =>
  defineView(`<${tree[0]}>`, template!, { open: (argument) => argument<Fields>('view').instance.remote as Single });

/** A static invocation costs Glimmer far less. Each <tbody> is what Glimmer moves and removes, and may hold any tag. */
function defineBatch({ tree, template, isList }: Shape): object {
  if (isList) return defineView(`<${tree[0]}>`, template!);
  const Printed = setComponentTemplate(template!, templateOnly(undefined, `<${tree[0]}>`));
  return defineView(
    'JsxBatch',
    precompileTemplate(
      `{{~#each this.all key="@identity" as |fields|~}}
        <tbody><Printed @view={{fields}} /></tbody>
      {{~/each~}}`,
      { strictMode: true, scope: () => ({ Printed }) },
    ),
  );
}

class Single implements ShapeRemote, View {
  readonly content: object;

  constructor(
    private readonly instance: ShapedInstance,
    private readonly root: EmberRoot,
  ) {
    const component = cached(singleComponents, instance.shape, defineSingle);
    this.content = inNamespaceOf(instance, root.owner, withView(component, root.owner, instance.fields));
    instance.remote = this;
  }

  leave(bounds: Bounds): void {
    if (!this.instance.elements) this.instance.take(bounds.firstNode() as Element);
  }

  release(): void {
    this.root.remotes.set('elements', this, false);
  }
}

class Batch implements ShapeRemote, View {
  readonly content: object;
  private readonly members: Set<Fields>;
  private isRendered = false;
  private isStale = false;

  constructor(
    instances: ShapedInstance[],
    private readonly root: EmberRoot,
  ) {
    const [first] = instances as [ShapedInstance];
    const component = cached(batchComponents, first.shape, defineBatch);
    this.content = inNamespaceOf(first, root.owner, withView(component, root.owner, this));
    this.members = new Set(instances.map(({ fields }) => fields));
    for (const instance of instances) instance.remote = this;
  }

  get all(): Fields[] {
    this.isStale = false;
    return [...this.members];
  }

  leave(bounds: Bounds): void {
    if (this.isRendered) return;
    this.isRendered = true;
    let holder = bounds.firstNode() as Element;
    for (const { instance } of this.members) {
      holder = nextElement(holder);
      instance.take(nextElement(holder.firstChild!));
      holder = holder.nextSibling as Element;
    }
  }

  release({ fields }: ShapedInstance): void {
    this.members.delete(fields);
    if (!this.members.size) this.root.remotes.set('elements', this, false);
    else if (!this.isStale) touch(this, 'all');
    this.isStale = true;
  }
}

/** The node itself, unless it is one of the comments that FastBoot marks blocks with. */
function nextElement(from: Node): Element {
  let node = from;
  while (node.nodeType !== 1) node = node.nextSibling!;
  return node as Element;
}

export function remotesForShapes(instances: ShapedInstance[], root: EmberRoot): ShapeRemote[] {
  const [inHtml, inSvg] = [new Map<Shape, ShapedInstance[]>(), new Map<Shape, ShapedInstance[]>()];
  for (const instance of instances) {
    const groups = instance.parent!.context.namespace ? inSvg : inHtml;
    if (!groups.has(instance.shape)) groups.set(instance.shape, []);
    if (!instance.isUnmounted) groups.get(instance.shape)!.push(instance);
  }
  return [...inHtml.values(), ...inSvg.values()].flatMap((group): ShapeRemote[] => {
    if (group.length < FEWEST_IN_BATCH && !group[0]?.shape.isList)
      return group.map((instance) => new Single(instance, root));
    const length = Math.ceil(group.length / MOST_IN_BATCH);
    return Array.from(
      { length },
      (_, at) => new Batch(group.slice(at * MOST_IN_BATCH, (at + 1) * MOST_IN_BATCH), root),
    );
  });
}
