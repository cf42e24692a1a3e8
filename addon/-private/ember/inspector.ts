// What Ember Inspector shows. Glimmer's own tree has this addon's wrappers, and none of the functions that call each
// other. In development, each root in it is replaced by that root's components.
import { guidFor } from '@ember/object/internals';
import type { CapturedRenderNode } from '@glimmer/interfaces';
import type { JsxElement } from '../elements/element';
import { FORWARD_REF, isInternal, isWrapper, MEMO, type Memo } from '../elements/types';
import { nodesOf } from '../reconciler/container';
import type { Instance } from '../reconciler/instance';
import { ComponentInstance } from '../reconciler/instances/component';
import { ContentInstance } from './instances/content';
import { Slot } from './instances/wrapper';
import { EmberRoot } from './root';

const WRAPPERS = /^Jsx(Invocation|Items|Modifier|Replacement)$/;

interface RenderTree {
  capture(): CapturedRenderNode[];
}

function boundsOf(instance: Instance): CapturedRenderNode['bounds'] {
  const nodes = nodesOf(instance).filter(({ parentNode }) => parentNode);
  // One that shows nothing is pointed at by what holds it.
  const firstNode = nodes[0] ?? instance.container.end ?? instance.container.parentNode;
  const bounds = { parentElement: firstNode?.parentNode, firstNode, lastNode: nodes.at(-1) ?? firstNode };
  return bounds as unknown as CapturedRenderNode['bounds'];
}

/** What JSX and its templates tell each other is no argument of the user's. */
const withoutOurs = (named: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(named).filter(([name]) => !/^(jsx-children-|arg:)/.test(name)));

/** The component through which Ember invokes a function. The function itself is shown below it. */
const onlyInvokes = ({ children }: CapturedRenderNode): boolean =>
  children.some(({ instance }) => instance instanceof EmberRoot && !instance.self);

/** `memo` and `lazy` render the component that they were given, and a context's consumer has no name. */
const isShown = ({ type }: ComponentInstance): boolean =>
  !isInternal(type) && (!isWrapper(type) || type.$$typeof === FORWARD_REF);

/** A `memo` that has a `displayName` gives it to the function within. */
const shownName = ({ parent, name }: ComponentInstance): string =>
  parent instanceof ComponentInstance && (parent.type as Memo).$$typeof === MEMO ? parent.name : name;

function describe(captured: CapturedRenderNode[]): CapturedRenderNode[] {
  // Glimmer renders Ember's components in a flat list, which may even be another root's.
  const contents = new Map<unknown, CapturedRenderNode[]>();
  const collect = ({ instance, children }: CapturedRenderNode): void => {
    if (instance instanceof ContentInstance) contents.set(instance, children);
    children.forEach(collect);
  };
  captured.forEach(collect);

  function fromGlimmer(node: CapturedRenderNode): CapturedRenderNode[] {
    const { instance, args } = node;
    if (instance instanceof EmberRoot || instance instanceof Slot) return instance.children.flatMap(fromInstance);
    const children = node.children.flatMap(fromGlimmer);
    return WRAPPERS.test(node.name) || onlyInvokes(node)
      ? children
      : [{ ...node, args: { ...args, named: withoutOurs(args.named) }, children }];
  }

  function fromInstance(instance: Instance): CapturedRenderNode[] {
    if (instance instanceof ContentInstance) return contents.get(instance)?.flatMap(fromGlimmer) ?? [];
    const children = instance.children.flatMap(fromInstance);
    if (!(instance instanceof ComponentInstance) || !isShown(instance)) return children;
    const node = {
      id: `render-node:${guidFor(instance)}`,
      type: 'component',
      name: shownName(instance),
      args: { positional: [], named: withoutOurs((instance.node as JsxElement).props) },
      instance: 'component' in instance ? instance.component : null,
      template: null,
      bounds: boundsOf(instance),
      children,
    } as const;
    return [node as unknown as CapturedRenderNode];
  }

  return captured.flatMap(fromGlimmer);
}

const adjusted = new WeakSet<RenderTree>();

/** Only what the Inspector reads is changed, and nothing that Glimmer does as it renders. */
export function showInInspector({ debugRenderTree: tree }: { debugRenderTree?: RenderTree }): void {
  if (!tree || adjusted.has(tree)) return;
  adjusted.add(tree);
  const capture = tree.capture.bind(tree);
  tree.capture = () => describe(capture());
}
