// How a component is called once it is converted. It and its callers each add what they know, until all agree.
import { isArgumentName, isBlockName } from '../shared/names';
import type { Kind, Kinds } from './types/kinds';

/** The element that gets `...attributes`. */
export interface Splat {
  /** More than one, in the branches of a condition. A tag that is chosen at run time is empty. */
  tags: string[];
  /** The props that the element sets itself. */
  own: string[];
}

/** Ember reserves `@block` and `@args`, and every name that does not start with a small letter. */
export function argumentName(prop: string): string {
  if (isArgumentName(prop)) return prop;
  const lowered = prop.replace(/^[^a-z]+/i, '').replace(/^./, (first) => first.toLowerCase());
  return `${lowered.replace(/[^\w-]/g, '-') || 'value'}Arg`;
}

export const blockName = (prop: string): string => (prop === 'children' ? 'default' : prop);

export class Contract {
  /** The props that it takes by name. */
  readonly named = new Set<string>();
  /** The props for which a caller passes JSX, or which it calls to get some. */
  readonly markup = new Set<string>();
  /** The props of which it asks whether they are true, or only whether they are there. */
  readonly tested = new Map<string, 'truth' | 'presence'>();
  /** How many values it passes to each prop that it calls. */
  readonly arity = new Map<string, number>();
  /** The props that JavaScript must hold, which no block can be. */
  readonly values = new Set<string>();
  /** The props that would be attributes, but must be arguments to mean the same. */
  readonly promoted = new Set<string>();
  readonly passed = new Map<string, Set<Kind>>();
  splat: Splat | undefined;
  /** Whether it uses its props as one object, so that it needs every one by name. */
  takesAll = false;
  /** Whether its arguments may hold templates, as the functions of a table's columns do. */
  mayGetTemplates = false;
  /** Whether white space beside it never shows. */
  isBlockLevel = false;
  /** The blocks at whose ends white space never shows. */
  readonly roomy = new Map<string, boolean>();

  /** Callers that get it as a value cannot know of its named blocks. */
  constructor(readonly isPassedAround: boolean) {}

  isBlock(prop: string): boolean {
    if (this.values.has(prop)) return false;
    return prop === 'children' || (this.markup.has(prop) && !this.isPassedAround && isBlockName(prop));
  }

  test(prop: string, asks: 'truth' | 'presence'): void {
    if (this.tested.get(prop) !== 'truth') this.tested.set(prop, asks);
  }

  addSplat({ tags, own }: Splat): void {
    const { splat = { tags: [], own: [] } } = this;
    this.splat = { tags: [...new Set([...splat.tags, ...tags])], own: [...new Set([...splat.own, ...own])] };
  }

  pass(prop: string, kinds: Kinds): void {
    this.passed.set(prop, new Set([...(this.passed.get(prop) ?? []), ...kinds]));
  }

  kindsPassed(prop: string): Kinds {
    return [...(this.passed.get(prop) ?? [])];
  }

  /** What was found without help from a choice. It only grows. */
  get facts(): string {
    const { named, markup, tested, arity, splat, takesAll } = this;
    return JSON.stringify([named.size, markup.size, [...tested], [...arity], splat, takesAll]);
  }

  /** What was chosen on the strength of everyone's facts. */
  get choices(): string {
    const passed = [...this.passed.values()].map(({ size }) => size);
    return JSON.stringify([
      this.values.size,
      this.promoted.size,
      passed,
      this.mayGetTemplates,
      this.isBlockLevel,
      [...this.roomy],
    ]);
  }

  forgetChoices(): void {
    this.values.clear();
    this.promoted.clear();
  }
}
