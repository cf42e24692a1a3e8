// The props that a component of any kind takes in JSX.
/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every list of parameters */
import type { TemplateOnlyComponent } from '@ember/component/template-only';
import type { Style } from './dom/common';
import type { UncheckedBlock } from './handlebars';
import type { Ref } from './react/refs';
import type { JsxElement, Markup, Renderable } from './renderable';
import './glint';
import '@ember/component';
import '@glimmer/component';

declare const signature: unique symbol;
declare const props: unique symbol;

// A subclass does not show the signature that it gave its base, unless a member carries it.
declare module '@glimmer/component' {
  export default interface Component<S> {
    readonly [signature]?: [S];
  }
}

declare module '@ember/component' {
  export default interface Component<S> {
    readonly [signature]?: [S];
  }
}

// TypeScript takes for a tag only what can be called or constructed.
declare module '@ember/component/template-only' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  export interface TemplateOnlyComponent<S> {
    (props: any): never;
  }
}

declare module '@ember/-internals/glimmer/lib/components/internal' {
  export interface OpaqueInternalComponentConstructor {
    (props: Unchecked): JsxElement;
  }
}

type Nothing = Record<never, never>;
/** For `LinkTo`, `Input` and `Textarea`, whose signatures only Glint has. */
type Unchecked = Record<string, unknown>;
type Field<T, Name extends string> = Name extends keyof T ? NonNullable<T[Name]> : Nothing;
export type Constructor<Instance> = abstract new (...args: any) => Instance;

type Params<Block> = Block extends unknown[]
  ? Block
  : Block extends { Params: { Positional: infer List extends unknown[] } }
    ? List
    : [];

type BlockProps<Blocks> = {
  [Name in keyof Blocks as Name extends 'default' ? 'children' : Name]?: Name extends 'default'
    ? Renderable | ((...params: Params<Blocks[Name]>) => Renderable)
    : (...params: Params<Blocks[Name]>) => Markup;
};

type FromParts<Args, Blocks> = Args & Omit<BlockProps<Blocks>, keyof Args>;

type NamedArgs<Args> = [Extract<keyof Args, 'Named' | 'Positional'>] extends [never] ? Args : Field<Args, 'Named'>;

/** A signature without these keys is the arguments alone. */
type FromSignature<S> = unknown extends S
  ? Nothing
  : [Extract<keyof S, 'Args' | 'Blocks' | 'Element'>] extends [never]
    ? S
    : FromParts<NamedArgs<Field<S, 'Args'>>, Field<S, 'Blocks'>>;

/** Glint keeps what it knows under symbols of its own, so they are found by shape. */
export type Hidden<T> = T[keyof T & symbol];
export type WithoutSymbols<T> = { [Name in keyof T as Name extends symbol ? never : Name]: T[Name] };
type BlocksIn<Result> = Exclude<
  { [K in keyof Result]: unknown extends Result[K] ? never : Result[K] }[keyof Result],
  Element
>;

type FromGlint<Instance> = [Extract<Hidden<Instance>, (...args: any) => unknown>] extends [never]
  ? Unchecked
  : Extract<Hidden<Instance>, (...args: any) => unknown> extends (named: infer Named) => infer Result
    ? FromParts<WithoutSymbols<NonNullable<Named>>, BlocksIn<Result>>
    : never;

type FromInstance<Instance> = typeof signature extends keyof Instance
  ? Instance extends { readonly [signature]?: [infer S] }
    ? FromSignature<S>
    : never
  : FromGlint<Instance>;

interface ReactInstance<Props = unknown> {
  readonly props: Props;
  forceUpdate(): void;
}

/** A prop that has a default may be left out. */
type WithDefaults<Props, Component> = Component extends { defaultProps: infer Defaults }
  ? Props extends unknown
    ? Omit<Props, keyof Defaults> & Partial<Pick<Props, keyof Defaults & keyof Props>>
    : never
  : Props;

/** The type of a `<template>` has two constructors, and the first tells nothing. */
type FromEmberClass<Instance, Found> = [FromInstance<Found>] extends [never]
  ? FromInstance<Instance>
  : FromInstance<Found>;

/** Where a tag may be a function or a class, `Found` is the props already. */
type FromClass<Component, Instance, Found> = [Instance] extends [never]
  ? Unchecked
  : Instance extends ReactInstance
    ? WithDefaults<Found extends ReactInstance<infer Props> ? Props : Found, Component>
    : FromEmberClass<Instance, Found>;

/** A `ref` on a class of React's gets its instance. */
export type RefTo<Component> =
  Component extends Constructor<infer Instance extends ReactInstance>
    ? [Instance] extends [never]
      ? unknown
      : { ref?: Ref<Instance> | undefined }
    : unknown;

export interface WithProps<Props> {
  readonly [props]: [Props];
}

/** `Found` is a function's parameter or a class's instance, with the type arguments that TypeScript is inferring. */
type Declared<Component, Found> =
  Component extends WithProps<infer Props>
    ? Props
    : Component extends Constructor<infer Instance>
      ? FromClass<Component, Instance, [Found] extends [never] ? Instance : Found>
      : Component extends TemplateOnlyComponent<infer S>
        ? FromSignature<S>
        : Found;

interface PrefixedProps {
  /** An argument whose name has another meaning in JSX. */
  [argument: `arg:${string}`]: unknown;
  /** A named block that is not also an argument. */
  [block: `block:${string}`]: UncheckedBlock;
}

/** A style object reaches any component, as a modifier. */
export type Accepted<Component, Found> = Declared<Component, Found> &
  RefTo<Component> &
  // An `FC<Props>` is often given generic props, which have no index signature.
  ('displayName' extends keyof Component ? unknown : PrefixedProps) &
  ('style' extends keyof PropsOf<Component> ? unknown : { style?: Style });

/** The props that a component of any kind takes. */
export type PropsOf<Component> = Declared<
  Component,
  Component extends Constructor<unknown> ? never : Component extends (props: infer Props) => unknown ? Props : never
>;

type CalledBlock<Block> = Block extends (...params: infer List) => unknown
  ? [] extends Required<List>
    ? Renderable
    : Block
  : never;

type Called<Props> = { [Name in keyof Props]: Name extends 'children' ? CalledBlock<Props[Name]> : Props[Name] };

/** The props of a class's own template, which calls its block if that takes parameters. */
export type TemplateProps<Instance> = Called<FromInstance<Instance>>;

export type AnyComponent = ((this: any, props: any) => Renderable) | Constructor<unknown>;
