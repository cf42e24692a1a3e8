// Which kind of instance shows a value.
import { Fragment, PORTAL } from '../elements/element';
import { ShapedElement } from '../elements/shape';
import { isElement, isList, isText } from '../values';
import { isFunctionComponent } from './components';
import { YIELD } from './blocks';
import type { Instance } from './instance';
import { EmberInstance, isEmberType } from './instances/ember';
import { FunctionInstance } from './instances/function';
import { GroupInstance } from './instances/group';
import { HostInstance } from './instances/host';
import { PortalInstance } from './instances/portal';
import { printsInPlace, ShapedInstance } from './instances/shaped';
import { ValueInstance } from './instances/value';
import { YieldInstance } from './instances/yield';

export function createInstance(parent: Instance, node: unknown): Instance {
  if (node instanceof ShapedElement && (node.shape.component || printsInPlace(parent, node.shape))) {
    return new ShapedInstance(parent, node.shape);
  }
  if (!isElement(node)) return isText(node) || !isList(node) ? new ValueInstance(parent) : new GroupInstance(parent);
  const { type } = node;
  if (typeof type === 'string') return new HostInstance(parent, node);
  if (isFunctionComponent(type)) return new FunctionInstance(parent, type);
  if (type === Fragment) return new GroupInstance(parent);
  if (type === PORTAL) return new PortalInstance(parent, node);
  if (type === YIELD) return new YieldInstance(parent, node);
  if (isEmberType(type)) return new EmberInstance(parent, node);
  throw new TypeError(
    `A tag must be a string or a component, not ${typeof type === 'object' && type ? 'this object' : String(type)}. Check its import.`,
  );
}
