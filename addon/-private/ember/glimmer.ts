// All that the run time asks of Glimmer beyond Ember's public API. It needs Ember 3.28, and `npm run matrix` covers it.
import { setComponentTemplate } from '@ember/component';
import { registerDestructor } from '@glimmer/destroyable';
import type { CapturedArguments, ElementOperations, Environment, VMArguments } from '@glimmer/interfaces';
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
import { renderer } from '../values';

type InternalComponentManager = Parameters<typeof setInternalComponentManager>[0];
type InternalModifierManager = Parameters<typeof setInternalModifierManager>[0];

/** What `precompileTemplate` gives. */
export type Template = Parameters<typeof setComponentTemplate>[0];

// Components, helpers and modifiers, with arguments from JavaScript.

type Getters = Record<string, () => unknown>;

/** In the order of Glimmer's numbers for them. */
const KINDS = ['component', 'helper', 'modifier'] as const;
export type Invokable = (typeof KINDS)[number];

const COMPONENT = 0;

const constant = (value: unknown): Reference => createConstRef(value, 'jsx');

/** Glimmer's type has a brand, which nothing checks at run time. */
const captured = (positional: Reference[], named: Record<string, Reference>) =>
  ({ positional, named }) as unknown as CapturedArguments;

function argumentsOf(positional: (() => unknown)[], named: Getters): CapturedArguments {
  return captured(
    positional.map((get) => createComputeRef(get)),
    Object.fromEntries(Object.entries(named).map(([name, get]) => [name, createComputeRef(get)])),
  );
}

/** A component's `definition` may be its name. */
export const curryValue = (
  kind: Invokable,
  definition: object | string,
  owner: object,
  positional: (() => unknown)[],
  named: Getters,
): object => curry(KINDS.indexOf(kind) as typeof COMPONENT, definition, owner, argumentsOf(positional, named));

export const curryComponent = (component: object, owner: object, named: Getters): object =>
  curryValue('component', component, owner, [], named);

export const curryModifier = (modifier: object, owner: object, positional: (() => unknown)[], named: Getters): object =>
  curryValue('modifier', modifier, owner, positional, named);

function fieldOf<Field>(curried: object, name: string): Field {
  return Reflect.get(
    curried,
    Object.getOwnPropertySymbols(curried).find(({ description }) => description === name)!,
  );
}

export const isCurriedHelper = (value: unknown): boolean =>
  value instanceof CurriedValue && KINDS[fieldOf<number>(value, 'TYPE')] === 'helper';

/** The helper within a curried one, and its arguments. Only Glimmer's templates can call it as it is. */
export function openCurried(curried: object): [inner: object, positional: unknown[], named: Record<string, unknown>] {
  const args = fieldOf<CapturedArguments | null>(curried, 'ARGS');
  const named = Object.entries(args?.named ?? {}).map(([name, reference]) => [name, valueForRef(reference)]);
  return [fieldOf(curried, 'INNER'), args?.positional.map(valueForRef) ?? [], Object.fromEntries(named)];
}

/** A component with one fixed argument, `@view`. */
export const withView = (component: object, owner: object, view: object): object =>
  curry(COMPONENT, component, owner, captured([], { view: constant(view) }));

export const isComponent = (value: unknown): boolean =>
  Object(value) === value && (value instanceof CurriedValue || hasInternalComponentManager(value as object));

/** Makes Ember render `target` in the way that it renders `model`. */
export const manageLike = <Target extends object>(model: object, target: Target): Target =>
  setInternalComponentManager(getInternalComponentManager(model), target);

interface Layout {
  block: [statements: unknown[], symbols: string[]];
  /** What the template imports. */
  scope?: (() => object) | null;
}

export const layoutOf = (component: object, owner?: object): Layout | undefined =>
  (getComponentTemplate(component)?.(owner) as { parsedLayout: Layout } | undefined)?.parsedLayout;

/** A template has a symbol for each `@argument` and `&block` that it names. */
const symbolsOf = (component: object, owner?: object): string[] => layoutOf(component, owner)?.block[1] ?? [];

export const argumentsNamedBy = (component: object, owner?: object): string[] =>
  symbolsOf(component, owner).flatMap((symbol) => (symbol.startsWith('@') ? symbol.slice(1) : []));

export const takesAttributes = (component: object, owner: object): boolean =>
  symbolsOf(component, owner).includes('&attrs');

/** Calls `concat`, `hash` and their kind, which `invokeHelper` refuses. Nothing, for any other helper. */
export function callBuiltIn(helper: object, positional: unknown[], named: object): { value: unknown } | undefined {
  const create = getInternalHelperManager(helper);
  if (typeof create !== 'function') return undefined;
  const entries = Object.entries(named).map(([name, value]) => [name, constant(value)]);
  return { value: valueForRef(create(captured(positional.map(constant), Object.fromEntries(entries)), undefined)) };
}

/** A helper from a function of its positional arguments. The public API's proxy for them costs more than most do. */
/* @__NO_SIDE_EFFECTS__ */
export function pureHelper(compute: (...params: never[]) => unknown): object {
  const helper = ({ positional }: CapturedArguments, owner?: object) =>
    createComputeRef(() => {
      const params = positional.map(valueForRef) as never[];
      try {
        return compute(...params);
      } catch (error) {
        // Glimmer cannot recover from an error, but it can finish a template that a boundary is about to remove.
        if (!renderer.catchError?.(error, owner!)) throw error;
      }
    });
  return setInternalHelperManager(helper, {});
}

/** A helper of one argument, which keeps state for each place where it stands. */
export function statefulHelper(create: (argument: () => unknown, owner: object) => () => unknown): object {
  const helper = ({ positional }: CapturedArguments, owner?: object) =>
    createComputeRef(create(() => valueForRef(positional[0]!), owner!));
  return setInternalHelperManager(helper, {});
}

/** A modifier that does nothing, at the least cost. */
/* @__NO_SIDE_EFFECTS__ */
export function inertModifier(name: string): object {
  const manager: InternalModifierManager = {
    create: () => null,
    install() {},
    update() {},
    getTag: () => null,
    getDestroyable: () => null,
    getDebugName: () => name,
    getDebugInstance: () => null,
  };
  return setInternalModifierManager(manager, {});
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

export type ReadArgument = <Value>(name: string) => Value;

type Open = (argument: ReadArgument, surroundings: Surroundings) => View;

const ignore = () => {};

/** `open` makes the view. Without it, the view is the argument `@view`. */
/* @__NO_SIDE_EFFECTS__ */
export function defineView(
  name: string,
  template: Template,
  { open = (argument) => argument('view'), isElement = false }: { open?: Open; isElement?: boolean } = {},
): object {
  const capabilities = { createArgs: true, createInstance: true, updateHook: true, wrapped: isElement };
  const manager = {
    create(owner: object, _definition: object, args: VMArguments, environment: Environment) {
      const { isInteractive } = environment;
      const named = args.named.capture();
      const argument = (key: string) => named[key] && valueForRef(named[key]);
      const view = open(argument as ReadArgument, { owner, isInteractive, environment });
      // The third argument runs it at once, and not after the DOM has gone.
      if (view.removed) registerDestructor(view, () => view.removed!(), true);
      view.enter?.();
      return view;
    },
    didCreateElement: (view: View, element: Element, operations: ElementOperations) =>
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
  return setComponentTemplate(
    template,
    setInternalComponentManager(manager as unknown as InternalComponentManager, {}),
  );
}
