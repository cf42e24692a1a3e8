// All that the run time asks of Glimmer beyond Ember's public API. It needs Ember 3.28, and `npm run matrix` covers it.
import { setComponentTemplate } from '@ember/component';
import { registerDestructor } from '@glimmer/destroyable';
import {
  getComponentTemplate,
  getInternalComponentManager,
  getInternalHelperManager,
  hasInternalComponentManager,
  setInternalComponentManager,
  setInternalHelperManager,
  setInternalModifierManager,
} from '@glimmer/manager';
import { createComputeRef, createConstRef, type Reference, valueForRef } from '@glimmer/reference';
import { CurriedValue, curry } from '@glimmer/runtime';
import {
  consumeTag,
  dirtyTag,
  isConstTag,
  type Tag,
  tagFor,
  tagMetaFor,
  track,
  validateTag,
  valueForTag,
} from '@glimmer/validator';
import type { Operand } from './helpers/operand';

export { untrack } from '@glimmer/validator';

// Fields: plain properties that a template, or a computation, follows.

/** Makes those who read a field read it again. It may be called while Glimmer renders. */
export function touch(object: object, key: string | number): void {
  const tag = tagMetaFor(object).get(key);
  if (tag) dirtyTag(tag as Operand, true);
}

export function write(object: Operand, key: string | number, value: unknown): void {
  if (Object.is(object[key], value)) return;
  object[key] = value;
  touch(object, key);
}

export function read(object: Operand, key: string | number): Operand {
  consumeTag(tagFor(object, key));
  return object[key];
}

/** The tracked values that a computation read. */
export class Dependencies {
  private readonly revision: number;

  private constructor(private readonly tag: Tag) {
    this.revision = valueForTag(tag);
  }

  /** Nothing, if it reads none. */
  static of(compute: () => void): Dependencies | undefined {
    const tag = track(compute);
    return isConstTag(tag) ? undefined : new Dependencies(tag);
  }

  get haveChanged(): boolean {
    return !validateTag(this.tag, this.revision);
  }

  /** Makes them those of the computation that is running now. */
  share(): void {
    consumeTag(this.tag);
  }
}

// Components, helpers and modifiers, with arguments from JavaScript.

type Getters = Record<string, () => unknown>;

const COMPONENT = 0;
const MODIFIER = 2;

const constant = (value: unknown): Reference => createConstRef(value, 'jsx');

function argumentsOf(positional: (() => unknown)[], named: Getters): Operand {
  return {
    positional: positional.map((get) => createComputeRef(get)),
    named: Object.fromEntries(Object.entries(named).map(([name, get]) => [name, createComputeRef(get)])),
  };
}

export const curryComponent = (component: object, owner: object, named: Getters): object =>
  curry(COMPONENT, component, owner, argumentsOf([], named));

export const curryModifier = (modifier: object, owner: object, positional: (() => unknown)[], named: Getters): object =>
  curry(MODIFIER, modifier, owner, argumentsOf(positional, named));

/** A component with one fixed argument, `@view`. */
export const withView = (component: object, owner: object, view: object): object =>
  curry(COMPONENT, component, owner, { positional: [], named: { view: constant(view) } } as Operand);

export const isComponent = (value: unknown): boolean =>
  Object(value) === value && (value instanceof CurriedValue || hasInternalComponentManager(value as object));

/** Makes Ember render `target` in the way that it renders `model`. */
export const manageLike = <Target extends object>(model: object, target: Target): Target =>
  setInternalComponentManager(getInternalComponentManager(model), target);

/** The arguments that a component's template names. */
export function argumentsNamedBy(component: object, owner?: object): string[] {
  const template: Operand = getComponentTemplate(component)?.(owner);
  const symbols: string[] = template?.parsedLayout.block[1] ?? [];
  return symbols.filter((symbol) => symbol.startsWith('@')).map((symbol) => symbol.slice(1));
}

/** Calls `concat`, `hash` and their kind, which `invokeHelper` refuses. Nothing, for any other helper. */
export function callBuiltIn(helper: object, positional: unknown[], named: object): { value: unknown } | undefined {
  const create: Operand = getInternalHelperManager(helper);
  if (typeof create !== 'function') return undefined;
  const entries = Object.entries(named).map(([name, value]) => [name, constant(value)]);
  return { value: valueForRef(create({ positional: positional.map(constant), named: Object.fromEntries(entries) })) };
}

/** A helper from a function of its positional arguments. The public API's proxy for them costs more than most do. */
/* @__NO_SIDE_EFFECTS__ */
export function pureHelper(compute: (...params: Operand[]) => unknown): object {
  const helper = ({ positional }: Operand) => createComputeRef(() => compute(...positional.map(valueForRef)));
  return setInternalHelperManager(helper, {});
}

/** A helper of one argument, which keeps state for each place where it stands. */
export function statefulHelper(create: (argument: () => unknown, owner: object) => () => unknown): object {
  const helper = ({ positional }: Operand, owner: Operand) =>
    createComputeRef(create(() => valueForRef(positional[0]), owner));
  return setInternalHelperManager(helper, {});
}

/** A modifier that only hands over its element, once. It costs far less than one made by the public API. */
export function elementModifier(name: string, install: (element: Element, ...params: Operand[]) => void): object {
  const manager = {
    create: (_owner: object, element: Element, _definition: object, { positional }: Operand) => ({
      element,
      positional,
    }),
    install: ({ element, positional }: Operand) => install(element, ...positional.map(valueForRef)),
    update() {},
    getTag: () => null,
    getDestroyable: () => null,
    getDebugName: () => name,
    getDebugInstance: () => null,
  };
  return setInternalModifierManager(manager as Operand, {});
}

// Views: components that hear of each step that Glimmer takes in them.

export interface Bounds {
  parentElement(): Element;
  firstNode(): ChildNode;
  lastNode(): ChildNode;
}

/** The `this` of a view's template. */
export interface View {
  /** With the option `isElement`: the element that wraps the template. */
  readonly tag?: string;
  /** The element has no attributes yet, and is not in the document. */
  created?(element: Element, addClass: (get: () => unknown) => void): void;
  /** Glimmer is about to render or update something within it. */
  enter?(): void;
  leave?(bounds: Bounds): void;
  /** Its DOM is about to go. */
  removed?(): void;
}

export interface Surroundings {
  owner: object;
  /** False in FastBoot. */
  isInteractive: boolean;
  /** One for each renderer, and so for each of FastBoot's requests. */
  environment: object;
}

type Open = (argument: (name: string) => Operand, surroundings: Surroundings) => View;

const ignore = () => {};

/** `open` makes the view. Without it, the view is the argument `@view`. */
export function defineView(
  name: string,
  template: object,
  { open = (argument) => argument('view'), isElement = false }: { open?: Open; isElement?: boolean } = {},
): object {
  const capabilities = { createArgs: true, createInstance: true, updateHook: true, wrapped: isElement };
  const manager = {
    create(owner: object, _definition: object, args: Operand, environment: Operand) {
      const { isInteractive } = environment;
      const named = args.named.capture();
      const view = open((key) => named[key] && valueForRef(named[key]), { owner, isInteractive, environment });
      // The third argument runs it at once, and not after the DOM has gone.
      if (view.removed) registerDestructor(view, () => view.removed!(), true);
      view.enter?.();
      return view;
    },
    didCreateElement: (view: View, element: Element, operations: Operand) =>
      view.created!(element, (get) => operations.setAttribute('class', createComputeRef(get), false, null)),
    update: (view: View) => view.enter?.(),
    didRenderLayout: (view: View, bounds: Bounds) => view.leave?.(bounds),
    didUpdateLayout: (view: View, bounds: Bounds) => view.leave?.(bounds),
    didCreate: ignore,
    didUpdate: ignore,
    getCapabilities: () => capabilities,
    getDebugName: () => name,
    getDestroyable: (view: View) => (view.removed ? view : null),
    getSelf: constant,
    getTagName: (view: View) => view.tag,
  };
  return setComponentTemplate(template as Operand, setInternalComponentManager(manager as Operand, {}));
}
