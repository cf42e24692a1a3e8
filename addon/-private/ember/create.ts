// Which values need Glimmer.
import { belongsInHead } from '../dom/head';
import { MATH } from '../dom/namespaces';
import { isWrapper } from '../elements/types';
import type { Instance } from '../reconciler/instance';
import { takesExtras } from '../reconciler/instances/host';
import { isElement, TEMPLATE } from '../values';
import { YIELD } from './blocks';
import { ByName } from './dialect/names';
import { isComponent } from './glimmer';
import { EmberComponentInstance } from './instances/component';
import { ElementWithExtras } from './instances/element';
import { ShapedInstance } from './instances/shaped';
import { isEmberValue, ValueInstance } from './instances/value';
import { WrapperInstance } from './instances/wrapper';
import { YieldInstance } from './instances/yield';
import type { EmberRoot } from './root';
import { ShapedElement } from './shape';
import type { TemplateFunction } from './template-function';

const verdicts = new WeakMap<object, boolean>();

/** The answer is kept, since Ember may later be taught to invoke it too. */
export function isReactComponent(type: unknown): type is object {
  if (typeof type !== 'function') return isWrapper(type);
  let verdict = verdicts.get(type);
  if (verdict === undefined) verdicts.set(type, (verdict = !!type.prototype?.isReactComponent || !isComponent(type)));
  return verdict;
}

/** Nothing, for what the reconciler shows by itself. */
export function createForGlimmer(root: EmberRoot, parent: Instance, node: unknown): Instance | undefined {
  if (!isElement(node)) return isEmberValue(node) ? new ValueInstance(parent) : undefined;
  if (node instanceof ShapedElement) {
    // Glimmer makes elements of its own document, and not every Ember knows MathML.
    const { document, namespace } = parent.context;
    const canRender = node.shape.template && document === root.glimmerDocument && namespace !== MATH;
    return canRender ? new ShapedInstance(parent, node.shape) : undefined;
  }
  const { type, props } = node;
  if (typeof type === 'string')
    return takesExtras(props) && !belongsInHead(type, props) ? new ElementWithExtras(parent, node) : undefined;
  if (isReactComponent(type)) return undefined;
  if (type === YIELD) return new YieldInstance(parent);
  if (!(type instanceof ByName || isComponent(type))) return undefined;
  const Kind = (type as TemplateFunction)[TEMPLATE]?.wrapsChildren ? WrapperInstance : EmberComponentInstance;
  return new Kind(parent, type as object, node);
}
