// How an element lays out its white space, with the browser's default styles.
import type { ASTv1 as G } from '@glimmer/syntax';
import { words } from '../shared/names';

/**
 * A `block` breaks the line around it and trims its content. A `box` only trims. An `inline` does neither.
 * In a `grid`, such as a table, no white space shows at all. Nothing is known of an `opaque` one.
 */
export type Display = 'block' | 'box' | 'inline' | 'grid' | 'opaque' | 'verbatim';

const BLOCKS = words(
  'address article aside blockquote body br caption center dd details div dl dt fieldset figcaption figure footer form h1 h2 ' +
    'h3 h4 h5 h6 header hgroup hr html legend li main menu nav ol option p search section summary td th ul',
);
const GRIDS = words('colgroup optgroup table tbody tfoot thead tr');
/** Boxes whose content is not text. */
const CONTAINERS = words('audio datalist picture select svg video');
const BOXES = words('button canvas dialog embed iframe img input meter noscript object progress template');
const VERBATIM = words('listing pre script style textarea title xmp');

/** The fixed text in an attribute, and the strings in its mustaches. */
const spelling = ({ attributes }: G.ElementNode, name: string): string =>
  attributes.find((each) => each.name === name)?.value.loc.asString() ?? '';

export function displayOfTag(tag: string): Display {
  if (VERBATIM.has(tag)) return 'verbatim';
  if (GRIDS.has(tag)) return 'grid';
  if (BLOCKS.has(tag)) return 'block';
  return BOXES.has(tag) || CONTAINERS.has(tag) ? 'box' : tag.includes('-') ? 'opaque' : 'inline';
}

export const holdsNoText = (tag: string): boolean => GRIDS.has(tag) || CONTAINERS.has(tag);

/** The app's CSS is not read, but a style, or a well-known class, that says otherwise is believed. */
export function displayOf(node: G.ElementNode): Display {
  const [style, classes] = [spelling(node, 'style'), spelling(node, 'class')];
  const keepsSpace =
    /white-space\s*:\s*(pre|break)/.test(style) ||
    /(?<![\w-])((whitespace|ws|text)-)?(pre(-wrap|-line)?|break-spaces)(?![\w-])/.test(classes);
  if (keepsSpace) return 'verbatim';
  const display = displayOfTag(node.tag);
  const mayNotBreak =
    /display|float|position/.test(style) ||
    /inline|(?<![\w-])(di|dib|dn|hidden|d-none)(?![\w-])/.test(classes) ||
    node.attributes.some(({ name }) => name === 'hidden' || name === 'popover');
  return display === 'block' && mayNotBreak ? 'opaque' : display;
}
