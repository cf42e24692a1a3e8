// How JSX spells what only Handlebars has. Both kinds of component and the converter share these.
import { words } from './names';

/** Ember's own helpers, which this package exports so that they have types. */
export const EMBER_KEYWORDS = words('component fn get hasBlockParams helper modifier mut readonly unbound');

/** This package's other exports for Handlebars. Unlike the older dialect, they mean nothing unless they are imported. */
export const SPELLINGS = words('Let each eachIn hash identity invoke mount on positional rawHtml show truthy');

/** `arg:key="id"` is `@key`, whatever JSX would make of that name. */
export const ARGUMENT_PREFIX = 'arg:';
/** The arguments that a component also reads with that prefix, since React has props of these names. */
export const TAKEN_PROPS = words('children key ref');
/** `block:header` is the named block, and never the argument. */
export const BLOCK_PREFIX = 'block:';

export const withoutPrefix = (prop: string, prefix: string): string | undefined =>
  prop.startsWith(prefix) ? prop.slice(prefix.length) : undefined;

/** Ember has two names for the block after `{{else}}`, and older versions know only this one in `{{yield}}`. */
export const yieldedName = (block: string): string => (block === 'else' ? 'inverse' : block);

/** Marks an element that Ember makes where it is written, although React would move it or make it in its own way. */
export const IN_PLACE = 'ember:in-place';

/** How many values pass through a block. */
export const BLOCK_PARAMS = 8;
