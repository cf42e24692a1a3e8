// Calling a helper and applying a modifier, typed from what each declares.
/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every list of parameters */
import type { Constructor, Hidden, WithoutSymbols } from './components';

declare const names: unique symbol;
declare const modifies: unique symbol;

/** What `named()` returns. The mark tells it from a positional object, and lets a misspelt name be found. */
export type NamedArguments<Arguments> = Arguments & { readonly [names]: keyof Arguments };

/** Spread it on an element of type `Target`, or on a component. */
export interface AppliedModifier<Target = Element> {
  readonly [modifies]: (element: Target) => void;
}

type AnyFunction = (...args: any) => any;
/** For what declares nothing that can be read, such as Ember's own `on` and `concat`. */
type Unchecked = (...args: any[]) => any;

type Filled<Places, List> = { [Index in keyof Places]: List[Index & keyof List] };

/** A list that ends in optional items, as each list that it stands for. Named arguments may follow any of them. */
type Lengths<List extends readonly unknown[]> = number extends List['length']
  ? List
  : List extends Required<List>
    ? List
    : List extends readonly [...infer Start, unknown?]
      ? Lengths<Start> | Filled<Required<List>, List>
      : never;

/** A helper that says nothing of its named arguments takes any. */
type Accepting<Named> =
  object extends Required<Named> ? NamedArguments<Record<string, unknown>> : NamedArguments<Named>;

type Arguments<Positional, Named> = Positional extends readonly unknown[]
  ? [...Lengths<Positional>, named: Accepting<Named>] | (object extends Named ? [...Positional] : never)
  : unknown[];

/** `{helper()}` must be something that can be rendered. */
type Shown<Result> = 0 extends 1 & Result ? Result : [Result] extends [void] ? undefined : Result;

/** Glint marks the named arguments in its own way. */
type FromGlint<List extends unknown[]> =
  Required<List> extends [...infer Start, infer Last]
    ? [keyof Last & symbol] extends [never]
      ? List
      : List extends [...infer Positional, unknown]
        ? Arguments<Positional, WithoutSymbols<Last>>
        : Arguments<Start, WithoutSymbols<Last>>
    : List;

type GlintSignature<Instance> = Extract<Hidden<Instance>, AnyFunction>;

type HelperFunction<Helper> =
  Helper extends Constructor<infer Instance>
    ? Instance extends { compute(positional: infer Positional, named: infer Named): infer Result }
      ? (...args: Arguments<Positional, NonNullable<Named>>) => Shown<Result>
      : [GlintSignature<Instance>] extends [never]
        ? Unchecked
        : (...args: FromGlint<Parameters<GlintSignature<Instance>>>) => Shown<ReturnType<GlintSignature<Instance>>>
    : Helper extends AnyFunction
      ? Helper
      : Unchecked;

/** The element that a modifier needs, and its arguments. */
type ModifierParts<Modifier> =
  Modifier extends Constructor<infer Instance>
    ? Instance extends { modify(element: infer Target, positional: infer Positional, named: infer Named): unknown }
      ? [Target, Arguments<Positional, NonNullable<Named>>]
      : [GlintSignature<Instance>] extends [never]
        ? [Element, unknown[]]
        : GlintSignature<Instance> extends (element: infer Target, ...args: infer List) => unknown
          ? [Target, FromGlint<List>]
          : never
    : [Element, unknown[]];

/** Lets an imported helper be called: `asHelper(pageTitle)('Shop')`. Named arguments go last, in `named({…})`. */
export function asHelper<Helper extends object>(helper: Helper): HelperFunction<Helper>;

/** Applies an imported modifier: `<p {...applyModifier(tooltip, 'Hi', named({ side: 'top' }))} />`. */
export function applyModifier<Modifier extends object>(
  modifier: Modifier | null | undefined | false,
  ...args: ModifierParts<Modifier>[1]
): AppliedModifier<ModifierParts<Modifier>[0]>;
/** The same, for a modifier that Ember finds by its name, or for none. */
export function applyModifier(modifier: string | null | undefined | false, ...args: unknown[]): AppliedModifier;

export {};
