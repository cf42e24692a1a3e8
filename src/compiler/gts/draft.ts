// What one attempt at a file has written so far, besides the templates' own markup.
import type { Binding } from '@babel/traverse';
import { isValidIdentifier } from '@babel/types';
import { isGlobal } from '../shared/markup/globals';
import { camelize, KEYWORDS, words } from '../shared/names';
import { emberIsAtLeast } from '../shared/options';
import type { Context } from './context';
import type { Conversion } from './convert';
import type { Note, NoteKind } from './notes';
import { type HelperName, HELPERS, IMPORTS } from './output/helpers';
import type { SourceModule } from './source-module';

/** From Ember 7.1, a template has these without an import. */
const OPERATORS = words('and or not eq neq lt lte gt gte element');

const isKeyword = (name: string) => KEYWORDS.has(name) || OPERATORS.has(name);

export class Draft {
  notes: Note[] = [];
  readonly templates: string[] = [];
  readonly imports: string[] = [];
  readonly helpers: string[] = [];
  /** Declarations that wait to be written above the statement being converted. */
  readonly pending: { at: number; code: string }[] = [];
  /** The names that the draft has added to the module. */
  readonly added = new Set<string>();
  /** Whether some tag may be an element or a component, so that its type must allow both. */
  takesComponentsAsTags = false;
  private readonly known = new Map<string, string>();

  constructor(
    readonly file: SourceModule,
    readonly conversion: Conversion,
  ) {}

  get hasOperators(): boolean {
    return emberIsAtLeast(this.file.host.emberVersion, '7.1');
  }

  note(kind: NoteKind, snippet: string): void {
    this.notes.push({ kind, snippet });
  }

  /** The first of these names that nothing in the file has. */
  freshName(...wanted: string[]): string {
    return this.nameFor(wanted);
  }

  private nameFor(wanted: string[], own?: string): string {
    const { names, tags, renamed } = this.file;
    const isFree = (name: string) =>
      isValidIdentifier(name) &&
      !(
        (names.has(name) && name !== own) ||
        tags.has(name) ||
        this.added.has(name) ||
        isKeyword(name) ||
        isGlobal(name)
      ) &&
      ![...renamed.values()].includes(name);
    let name = wanted.find(isFree);
    for (let count = 2; !name; count++) name = [`${wanted.at(-1)!.replace(/\W/g, '_')}${count}`].find(isFree);
    this.added.add(name);
    return name;
  }

  /** A name for a component that had none, or whose name only the function itself could see. */
  declaredName({ name }: { name: string }): string {
    return this.nameFor([name, `${name}Component`], this.file.scope.hasOwnBinding(name) ? undefined : name);
  }

  private once(key: string, make: () => string): string {
    if (!this.known.has(key)) this.known.set(key, make());
    return this.known.get(key)!;
  }

  /** Adds a declaration to the module, unless the same one is there already. */
  declare(at: number, names: string[], write: (name: string) => string, moved?: Binding): string {
    return this.once(write(''), () => {
      const own = moved && this.file.isOnlyOneNamed(moved) ? moved.identifier.name : undefined;
      const name = this.nameFor(names, own);
      this.pending.push({ at, code: write(name) });
      return name;
    });
  }

  /** With `isUndeclared`, the source already writes the name, and means this by it. */
  import(source: string, name: string, wanted = name, isUndeclared = false): string {
    return this.once(`${source} ${name}`, () => {
      const isTaken =
        (isUndeclared ? this.file.hasVariable(wanted) : this.file.names.has(wanted)) ||
        this.added.has(wanted) ||
        (/^[a-z]/.test(wanted) && this.file.tags.has(wanted));
      const local = isTaken ? this.freshName(camelize(`ember-${wanted}`)) : wanted;
      this.added.add(local);
      const clause = name === 'default' ? local : `{ ${name === local ? name : `${name} as ${local}`} }`;
      this.imports.push(`import ${name === 'TOC' ? 'type ' : ''}${clause} from '${source}';`);
      return local;
    });
  }

  /** One of Ember's exports, or a small function that is written into the file. */
  use(name: HelperName | keyof typeof IMPORTS): string {
    if (name in IMPORTS) return this.import(IMPORTS[name as keyof typeof IMPORTS], name);
    return this.once(name, () => {
      const local = OPERATORS.has(name) && !this.file.names.has(name) ? name : this.freshName(name, `${name}Helper`);
      this.added.add(local);
      this.helpers.push(HELPERS[name as HelperName](local, (other) => this.use(other as HelperName)));
      return local;
    });
  }
}

/** A tag or a keyword. A variable of the same name would hide it, so that gets another. */
export function builtIn(name: string, { file, draft, scope }: Context): string {
  const binding = scope.getBinding(name);
  if (binding && !file.renamed.has(binding)) {
    const exported = binding.path.find((path) => path.isStatement())?.parentPath?.isExportNamedDeclaration();
    if (exported)
      file.refuse(binding.identifier, `An export named \`${name}\`, like a tag or a keyword here,`, 'Rename it.');
    file.renamed.set(binding, draft.freshName(`${name}Value`));
  }
  return name;
}

/** `eq` and its kin, which are small functions of the file before Ember 7.1. */
export const operator = (name: 'eq' | 'neq' | 'lt' | 'lte' | 'gt' | 'gte', cx: Context): string =>
  cx.draft.hasOperators ? builtIn(name, cx) : cx.draft.use(name);

/** A name for a block parameter, which hides nothing that the block may need. */
export function blockParameter(wanted: string, cx: Context, binding?: Binding): [name: string, inner: Context] {
  const { file, draft, scope, taken } = cx;
  const isFree = (name: string) =>
    !(taken.includes(name) || isKeyword(name) || draft.added.has(name) || name in HELPERS || name in IMPORTS) &&
    !(/^[a-z]/.test(name) && file.tags.has(name)) &&
    (scope.getBinding(name) ?? binding) === binding;
  const base = wanted.replace(/[^\w$]/g, '') || 'value';
  let name = [base, base === 'i' ? 'index' : `${base}Value`].find(isFree);
  for (let count = 2; !name; count++) name = [`${base}${count}`].find(isFree);
  // A function that is named later must not be hidden by it either.
  file.names.add(name);
  return [name, { ...cx, taken: [...taken, name] }];
}
