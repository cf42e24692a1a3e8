// The package's other exports are for .jsx and .tsx files, where the compiler gives them their meaning.
import { renderer } from './-private/values';

/** Lets Ember invoke a function that the compiler has not seen, such as one from a package. */
export function asComponent<T>(component: T): T {
  renderer.register?.(component);
  return component;
}
