// All that Glimmer renders for a root is in one flat list, off the page. The reconciler puts the nodes in their place,
// so Glimmer never moves or removes a node that a function, or a package, counts on.
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';
import { SVG } from '../dom/namespaces';
import type { Instance } from '../reconciler/instance';
import { noteActivity } from '../reconciler/scheduler';
import { withView } from './glimmer';
import type { ShapedInstance } from './instances/shaped';
import type { EmberRoot } from './root';
import { remotesForShapes } from './shape-remotes';
import { touch } from './tracking';

/** One item of the list. It is invoked with the root's `...attributes`, and with a block that yields to its caller. */
export interface Remote {
  content: object;
}

const InSvg = /* @__PURE__ */ setComponentTemplate(
  precompileTemplate('<svg><@view ...attributes /></svg>', { strictMode: true }),
  templateOnly(undefined, 'JsxInSvg'),
);

/** Glimmer takes an element's namespace from the parent that it renders it in. */
export const inNamespaceOf = ({ parent }: Instance, owner: object, component: object): object =>
  parent!.context.namespace === SVG ? withView(InSvg, owner, component) : component;

export class RemoteList {
  /** Elements come first, since what follows is rendered within them. */
  readonly elements = new Set<Remote>();
  readonly contents = new Set<Remote>();
  readonly newShapes: ShapedInstance[] = [];
  /** Content whose parent element was not there when Glimmer came by. */
  readonly waiting = new Set<object>();
  /** It has changed since Glimmer read it. */
  isStale = false;

  constructor(private readonly root: EmberRoot) {}

  get all(): Remote[] {
    this.isStale = false;
    for (const remote of remotesForShapes(this.newShapes.splice(0), this.root)) this.elements.add(remote);
    return [...this.elements, ...this.contents];
  }

  changed(): void {
    if (this.isStale || this.root.isUnmounted) return;
    this.isStale = true;
    touch(this, 'all');
    noteActivity(this.root);
  }

  set(kind: 'elements' | 'contents', remote: Remote, isPresent: boolean): void {
    if (isPresent) this[kind].add(remote);
    else this[kind].delete(remote);
    this.changed();
  }

  /** Glimmer overlooks what changes behind it while it renders. */
  touchAgain(): void {
    if (this.isStale) touch(this, 'all');
    for (const content of this.waiting) touch(content, 'target');
  }
}
