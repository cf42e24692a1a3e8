// A family is all the versions of one component. react-refresh keeps them, and compares their hooks.
import { FORWARD_REF, isWrapper, CONTEXT } from '../elements/types';
import { TEMPLATE } from '../values';

export interface Family {
  current: unknown;
}

export interface Edits {
  updatedFamilies: Set<Family>;
  /** Those whose instances cannot keep their state. */
  staleFamilies: Set<Family>;
}

/** `react-refresh/runtime`. */
export interface Library {
  register(type: unknown, id: string): void;
  createSignatureFunctionForTransform(): unknown;
  getFamilyByType(type: unknown): Family | undefined;
  isLikelyComponentType(type: unknown): boolean;
  performReactRefresh(): Edits | null;
}

/** The dev server serves the library, and each module hands it over. */
export const loaded: { library?: Library } = {};

export function familyOf(type: unknown): Family | undefined {
  // A new context is another context, in React too.
  return isWrapper(type) && type.$$typeof === CONTEXT ? undefined : loaded.library!.getFamilyByType(type);
}

export const latestOf = (type: unknown): unknown => familyOf(type)?.current ?? type;

export const isSameFamily = (a: unknown, b: unknown): boolean => latestOf(a) === latestOf(b);

/** Its own family, and that of the function whose hooks it runs. */
export const familiesOf = (type: unknown): Family[] =>
  [type, isWrapper(type) && type.$$typeof === FORWARD_REF && type.render].flatMap((each) => familyOf(each) ?? []);

export const isTemplate = (type: unknown): boolean => typeof type === 'function' && TEMPLATE in type;
