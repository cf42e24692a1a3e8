// A component's props, as the signature that Glint checks in a .gts file.
/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every list of parameters */
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
// @ts-ignore Only apps that use Glint have it.
import type { ComponentLike } from '@glint/template';
import type { Constructor, Hidden, WithProps } from './components';
import type { JsxElement } from './renderable';

/** For each member of a union. A result that takes `Anything` says nothing about JSX. */
type ReturnsJsx<Value, Jsx = JsxElement, Anything = unknown> = Value extends (...params: any) => infer Result
  ? Jsx extends Result
    ? Anything extends Result
      ? false
      : true
    : false
  : false;

type IsBlock<Name, Value> = Name extends 'children'
  ? true
  : Name extends `on${Capitalize<string>}`
    ? false
    : true extends ReturnsJsx<Value>
      ? true
      : false;

type ParamsOf<Value> = [Extract<Value, (...params: any) => unknown>] extends [(...params: infer List) => unknown]
  ? [Extract<Value, (...params: any) => unknown>] extends [never]
    ? []
    : List
  : [];

export type GlintComponent<Props> = unknown extends ComponentLike
  ? unknown
  : ComponentLike<{
      Args: { [Name in keyof Props as IsBlock<Name, Props[Name]> extends true ? never : Name]: Props[Name] } & {
        [
          Name in Exclude<keyof Props, 'children'> as IsBlock<Name, Props[Name]> extends true ? Name : never
        ]?: Props[Name];
      };
      Blocks: {
        [
          Name in keyof Props as IsBlock<Name, Props[Name]> extends true
            ? Name extends 'children'
              ? 'default'
              : Name
            : never
        ]-?: ParamsOf<Props[Name]>;
      };
      Element: HTMLElement;
    }>;

/** A function component that both JSX and Glint can check. */
export type EmberComponent<Props> = GlintComponent<Props> & WithProps<Props> & ((props: Props) => JsxElement);

type InstanceOf<Class> = Class extends Constructor<infer Instance> ? Instance : never;
type GlintKey = unknown extends ComponentLike ? never : keyof InstanceOf<ComponentLike>;

/** The members by which Glint knows the instance of a component. There are none, where there is no Glint. */
export type GlintInstance<Props> = {
  [Key in GlintKey]: 0 extends 1 & Props
    ? any
    : InstanceOf<GlintComponent<Props>>[Key & keyof InstanceOf<GlintComponent<Props>>];
};

type PropsOfFunction<Plain> = Plain extends (props: infer Props) => unknown
  ? unknown extends Props
    ? object
    : Props
  : never;

/** A component may return a list too. */
type IsComponent<Plain> =
  Plain extends Constructor<unknown>
    ? never
    : Plain extends (props: any) => unknown
      ? true extends ReturnsJsx<Plain> | ReturnsJsx<Plain, JsxElement[], object[]>
        ? unknown
        : never
      : never;

// Glint takes a plain function for a helper. One that returns JSX can be a component too.
declare module '@glint/ember-tsc/-private/dsl' {
  export function resolve<Plain>(
    item: Plain & IsComponent<Plain>,
  ): Hidden<InstanceOf<GlintComponent<PropsOfFunction<Plain>>>> & Plain;
}
