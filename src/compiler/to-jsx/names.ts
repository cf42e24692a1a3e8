// Chooses the JavaScript names of a file, and remembers what its top has to declare.
import { isValidIdentifier } from '@babel/types';
import { PACKAGE } from '../shared/names';
import { quote } from './code';
import type { Survey } from './survey';

/** The language or the dialect has a meaning for these. */
const RESERVED = ['arguments', 'children', 'eval', 'Object', 'props', 'React', 'undefined'];

export const capitalise = (name: string): string => name.replace(/^./u, (letter) => letter.toUpperCase());

/** `ui/first-name` as `uiFirstName`. */
function camelCase(name: string): string {
  return name
    .replace(/^[^\p{ID_Continue}$]+/u, '')
    .replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, letter: string) => letter.toUpperCase());
}

export function identifierFor(name: string): string {
  const camel = camelCase(name);
  if (isValidIdentifier(camel)) return camel;
  if (camel === 'class') return 'className';
  return /^\p{L}/u.test(camel) ? `${camel}Value` : `value${camel}`;
}

export function tagFor(name: string): string {
  const tag = capitalise(camelCase(name).replace(/^[_$]+/, ''));
  return /^[A-Z]/.test(tag) ? tag : `Component${tag}`;
}

export class Names {
  /** The names that the whole function can see. */
  private readonly taken = new Set(RESERVED);
  private readonly usersOwn: Set<string>;
  private readonly imports = new Map<string, string>();
  private readonly resolved = new Map<string, { name: string; declaration: string }>();

  constructor({ arguments: args, blockParams }: Survey) {
    this.usersOwn = new Set([...args, ...blockParams].map(identifierFor));
  }

  /** The first of `wishes` that is free, or else the last with a number. */
  private choose(wishes: string[], isTaken: (name: string) => boolean): string {
    const isFree = (name: string) => !this.taken.has(name) && !isTaken(name);
    let name = wishes.find(isFree);
    for (let n = 2; !name; n++) name = [`${wishes.at(-1)}${n}`].find(isFree);
    return name;
  }

  isFree(name: string): boolean {
    return isValidIdentifier(name) && !this.taken.has(name) && !this.usersOwn.has(name);
  }

  /** A name that is used for nothing else in the file. */
  fresh(...wishes: string[]): string {
    const name = this.choose(wishes, (wish) => this.usersOwn.has(wish));
    this.taken.add(name);
    return name;
  }

  /** For a parameter. `isVisible` says which names the functions around it declare. */
  parameter(written: string, isVisible: (name: string) => boolean): string {
    const wish = identifierFor(written);
    const name = this.choose([wish], (other) => isVisible(other) || (other !== wish && this.usersOwn.has(other)));
    this.usersOwn.add(name);
    return name;
  }

  /** The same for a prop or a constant, which has no function of its own. */
  variable(written: string, isVisible: (name: string) => boolean = () => false): string {
    const name = this.parameter(written, isVisible);
    this.taken.add(name);
    return name;
  }

  /** The local name of an export of this package. */
  use(name: string): string {
    if (!this.imports.has(name))
      this.imports.set(name, this.fresh(name, /^[A-Z]/.test(name) ? `Ember${name}` : `ember${capitalise(name)}`));
    return this.imports.get(name)!;
  }

  /** The constant for a component or a helper that Ember finds by its name. */
  byName(kind: 'component' | 'helper', written: string): string {
    const id = `${kind} ${written}`;
    if (!this.resolved.has(id)) {
      const lookUp = this.use(kind);
      // A function would take `useThing` for a hook.
      const wish = kind === 'component' ? tagFor(written) : identifierFor(written.replace(/^use(?=\W)/, 'apply-use'));
      const name = this.fresh(wish, `${wish}${capitalise(kind)}`);
      this.resolved.set(id, { name, declaration: `const ${name} = ${lookUp}(${quote(written)});` });
    }
    return this.resolved.get(id)!.name;
  }

  /** `types` are the imports that are only types. */
  importStatement(types: ReadonlySet<string>): string {
    const specifiers = [...this.imports]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([name, local]) => (types.has(name) ? 'type ' : '') + (name === local ? name : `${name} as ${local}`));
    return specifiers.length ? `import { ${specifiers.join(', ')} } from ${quote(PACKAGE)};` : '';
  }

  get constants(): string[] {
    return [...this.resolved].sort(([a], [b]) => a.localeCompare(b, 'en')).map(([, { declaration }]) => declaration);
  }
}
