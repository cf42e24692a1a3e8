// What the run time asks of Ember's tracking.
import {
  consumeTag,
  CURRENT_TAG,
  dirtyTag,
  isConstTag,
  type Tag,
  tagFor,
  tagMetaFor,
  track,
  validateTag,
  valueForTag,
} from '@glimmer/validator';

export { isTracking, untrack } from '@glimmer/validator';

// Fields: plain properties that a template, or a computation, follows.

/** Makes those who read a field read it again. It may be called while Glimmer renders. */
export function touch(object: object, key: string | number): void {
  const tag = tagMetaFor(object).get(key);
  if (tag) dirtyTag(tag as Parameters<typeof dirtyTag>[0], true);
}

export function write<Target extends object, Key extends keyof Target & (string | number)>(
  object: Target,
  key: Key,
  value: Target[Key],
): void {
  if (Object.is(object[key], value)) return;
  object[key] = value;
  touch(object, key);
}

export function read<Target extends object, Key extends keyof Target & (string | number)>(
  object: Target,
  key: Key,
): Target[Key] {
  consumeTag(tagFor(object, key));
  return object[key];
}

/** It rises whenever anything that is tracked changes. */
export const revision = (): number => valueForTag(CURRENT_TAG);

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
