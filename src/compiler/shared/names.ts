// What Handlebars and Ember allow a name to be.

export const PACKAGE = 'ember-cli-jsx-templates';

export const words = (list: string) => new Set(list.split(' '));

export const ARRAY_MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

const LITERAL_WORDS = words('true false null undefined this else');

/** Ember's own names, which a block parameter or a JavaScript variable must not shadow. */
export const KEYWORDS = words(
  'action array as attrs component concat debugger each each-in fn get has-block has-block-params hasBlock ' +
    'hasBlockParams hash helper if in-element input let link-to log modifier mount mut on outlet partial ' +
    'query-params readonly textarea unbound unique-id unless with yield true false null undefined this else',
);

/** Whether a property can stand in a dotted path, or name a hash argument. */
export function isSegment(name: string): boolean {
  return /^[\p{L}_$][\p{L}\p{M}\p{N}_$-]*$/u.test(name) && !LITERAL_WORDS.has(name) && name !== '__proto__';
}

export function isArgumentName(name: string): boolean {
  return isSegment(name) && /^(?!(args|arguments|block)$)[a-z]/.test(name);
}

export const isBlockName = (name: string): boolean => isSegment(name) && /^(?!(default|inverse)$)[a-z]/.test(name);

/** The argument that carries a prop. Ember reserves `@Icon` and `@block`, so JSX components agree on a prefix. */
export function argumentFor(prop: string): string {
  return isArgumentName(prop) ? prop : `jsx-${prop}`;
}

export function dasherize(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();
}

export function camelize(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `UserCard`, for user-card.tsx and user-card/index.tsx. Errors and debuggers show it. */
export function componentNameOf(filename: string): string {
  const [base = ''] = /[^\\/]+$/.exec(filename.replace(/((?<!\btemplates)[\\/](index|template))?\.\w+$/, '')) ?? [];
  const name = camelize(`-${base.replace(/[^\w]+/g, '-')}`);
  return /^[A-Z]\w*$/.test(name) ? name : 'Component';
}

/** `ui/fancy-button` as a tag: `Ui::FancyButton`. */
export function angleBracketName(name: string): string {
  return name
    .split('/')
    .map((part) => camelize(`-${part}`))
    .join('::');
}

/** The resolver's name for a tag, by Ember's rule: `Ui::XButton` is `ui/x-button`. */
export function resolverName(tag: string): string {
  return tag
    .replaceAll('::', '/')
    .replace(/(?<=[A-Za-z\d])[A-Z]/g, '-$&')
    .toLowerCase();
}

/** Operators on which the ecosystem's helper agrees with JavaScript. `add` does only for numbers. */
export const ECOSYSTEM_HELPERS = new Map([
  ['===', 'eq'],
  ['!==', 'not-eq'],
  ['<', 'lt'],
  ['<=', 'lte'],
  ['>', 'gt'],
  ['>=', 'gte'],
  ['-', 'sub'],
  ['*', 'mult'],
  ['/', 'div'],
  ['%', 'mod'],
  ['+', 'add'],
]);
