// Which kind of instance shows a value.
import { DEBUG } from '@glimmer/env';
import { belongsInHead } from '../dom/head';
import { SVG } from '../dom/namespaces';
import { Fragment, type JsxElement } from '../elements/element';
import { aboutOwner } from '../elements/owners';
import { CONTEXT, type Context, isWrapper, Profiler, StrictMode } from '../elements/types';
import { isJsx, isList, isText, PORTAL } from '../values';
import type { Instance } from './instance';
import { FunctionInstance } from './instances/function';
import { GroupInstance } from './instances/group';
import { HeadInstance } from './instances/head';
import { HostInstance } from './instances/host';
import { PortalInstance } from './instances/portal';
import { ProviderInstance } from './instances/provider';
import { TextInstance } from './instances/text';

type InstanceClass = new (parent: Instance, element: JsxElement) => Instance;

/** By a symbol such as `Suspense`, or by what a class's `isReactComponent` holds. */
const features = new Map<unknown, InstanceClass>();

/** Says which instances show a type. A feature that an app does not import is left out of its build. */
/* @__NO_SIDE_EFFECTS__ */
export function defineType<Mark>(mark: Mark, Feature: InstanceClass): Mark {
  features.set(mark, Feature);
  return mark;
}

export function createInstance(parent: Instance, node: unknown): Instance {
  if (isText(node)) return new TextInstance(parent);
  if (!isJsx(node)) {
    if (isList(node)) return new GroupInstance(parent, Fragment);
    throw new TypeError(
      `An object with the keys {${Object.keys(node!).join(', ')}} cannot be rendered. Render one of its values, or use an array.`,
    );
  }
  const { type } = node;
  if (typeof type === 'string') {
    const isInHead = parent.context.namespace !== SVG && belongsInHead(type, node.props);
    return isInHead ? new HeadInstance(parent, type) : new HostInstance(parent, type);
  }
  const Feature = features.get(typeof type === 'function' ? type.prototype?.isReactComponent : type);
  if (Feature) return new Feature(parent, node);
  if ((type as Context | undefined)?.$$typeof === CONTEXT) return new ProviderInstance(parent, type as Context);
  if (typeof type === 'function' || isWrapper(type)) return new FunctionInstance(parent, type);
  if (type === Fragment || type === StrictMode || type === Profiler) return new GroupInstance(parent, type);
  if (type === PORTAL) return new PortalInstance(parent, node.props['target'] as Element);
  throw new TypeError(
    `A tag must be a string or a component, not ${typeof type === 'object' && type ? 'this object' : String(type)}. Check its import and its spelling.${DEBUG ? aboutOwner(node) : ''}`,
  );
}
