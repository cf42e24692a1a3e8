// Text stays text: the one place that decides what Handlebars and the HTML tokenizer could misread.

/** Line breaks, which Handlebars strips around blocks, and characters that files and editors do not keep. */
const INVISIBLE = String.raw`[\0-\x1f\x7f-\xa0\u2028\u2029\ufeff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]`;
/** A curly or a backslash that would join, or swallow, a mustache beside it. */
const NEAR_MUSTACHE = String.raw`\{(?=\{|$)|^\}|\\$`;

const IN_TEXT = new RegExp(`[&<]|${NEAR_MUSTACHE}|${INVISIBLE}`, 'g');
const IN_ATTRIBUTE = new RegExp(`[&"]|${NEAR_MUSTACHE}|${INVISIBLE}`, 'g');
const UNQUOTABLE = new RegExp(String.raw`\\|${INVISIBLE.replace('\\xa0', '\\x9f')}`, 'g');

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;', '\xa0': '&nbsp;' };

export const entity = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

export const escapeText = (text: string): string => text.replace(IN_TEXT, entity);

export const escapeAttribute = (text: string): string => text.replace(IN_ATTRIBUTE, entity);

/** Handlebars has no escapes in a string but `\"`. */
export const isQuotable = (text: string): boolean => text.search(UNQUOTABLE) < 0;

/** A string for `jsx-decode`. */
export const encode = (text: string): string => text.replaceAll('%', '%25').replace(UNQUOTABLE, escape);

/** A comment ends at the first `--}}`, with or without a `~`. */
export const escapeComment = (text: string): string => text.replace(/--(?=~?\}\})/g, '-- ');
