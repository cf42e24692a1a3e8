// What a React class extends. They are ES5 functions, so that compiled classes can call them without `new`.
import { defineType } from '../reconciler/create';
import type { Props } from '../values';
import { ClassInstance, type ReactComponent, updaterOf } from './class-instance';

export type ComponentClass = new (props: Props, context?: unknown) => ReactComponent;

function defineClass(prototype: object, members: object): ComponentClass {
  function Component(this: ReactComponent, props: Props, context: unknown) {
    Object.assign(this, { props, context, refs: {} });
  }
  Component.prototype = Object.assign(Object.create(prototype), members);
  Object.defineProperty(Component.prototype, 'constructor', { value: Component, writable: true, configurable: true });
  return Component as unknown as ComponentClass;
}

function defineComponent(): ComponentClass {
  return defineClass(Object.prototype, {
    isReactComponent: defineType({}, ClassInstance),
    setState(this: ReactComponent, update: unknown, callback?: () => void): void {
      if (update != null && typeof update !== 'object' && typeof update !== 'function')
        throw new TypeError('setState takes an object, or a function that returns one.');
      updaterOf(this)?.setState(update, callback);
    },
    forceUpdate(this: ReactComponent, callback?: () => void): void {
      updaterOf(this)?.forceUpdate(callback);
    },
  });
}

const definePureComponent = (): ComponentClass => defineClass(Component.prototype, { isPureReactComponent: true });

export const Component = /* @__PURE__ */ defineComponent();
export const PureComponent = /* @__PURE__ */ definePureComponent();
