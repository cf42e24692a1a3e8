import type * as t from '@babel/types';
import type { ErrorCode } from './errors/catalogue';
import { CompileError, type SourceFile } from './errors/compile-error';
import { LIMITS } from './limits';
import { emberIsAtLeast, type HostOptions, type Role } from './options';
import { firstFrom } from './parse/nodes';
import { isTypeScript, parse } from './parse/parse';
import { References } from './parse/references';
import { Survey } from './parse/survey';

/** Embroider's folder for each kind of name. */
const FOLDERS = {
  component: 'components',
  helper: 'helpers',
  modifier: 'modifiers',
  'helper or component': 'ambiguous',
};

type Invokable = keyof typeof FOLDERS;

function guessRole(filename: string): Role {
  const file = `/${filename.replaceAll('\\', '/')}`;
  if (/\/app\/templates\/(?!components\/)/.test(file)) return 'route';
  return /-test\.[jt]sx$/.test(file) && !/\/app\/(templates\/)?components\//.test(file) ? 'module' : 'component';
}

/** One file on its way through the compiler: what is known about it, and the means to refuse it. */
export class Compilation implements SourceFile {
  readonly filename: string;
  readonly role: Role;
  readonly isTypeScript: boolean;
  readonly ast: t.File;
  readonly survey: Survey;
  readonly references: References;
  private readonly versions = new Map<string, boolean>();
  private lines: { start: number }[] | undefined;
  private steps = 0;
  private characters = 0;

  constructor(
    readonly source: string,
    readonly options: HostOptions,
  ) {
    this.filename = options.filename;
    this.role = options.role ?? guessRole(this.filename);
    this.isTypeScript = isTypeScript(this.filename);
    this.ast = parse(this);
    this.survey = new Survey(this.ast.program, this);
    this.references = new References(this.ast);
  }

  error(code: ErrorCode, node: t.Node, ...details: string[]): CompileError {
    return new CompileError(code, this, node.start!, details);
  }

  hasEmber(version: string): boolean {
    let answer = this.versions.get(version);
    if (answer === undefined) this.versions.set(version, (answer = emberIsAtLeast(this.options.emberVersion, version)));
    return answer;
  }

  requireEmber(version: string, node: t.Node, what: string): void {
    if (!this.hasEmber(version)) throw this.error('ember-too-old', node, what, version);
  }

  /** Whether the build knows that Ember will not find a name. */
  lacks(kind: Invokable, name: string): boolean {
    return !!this.options.missingNames?.includes(`${FOLDERS[kind]}/${name}`);
  }

  /** The same, or it cannot be sure: a classic build lists the helpers that are files, and no components. */
  mayLack(kind: Invokable, name: string): boolean {
    const { isBuild, foreignHelpers } = this.options;
    const isUnlisted = !!isBuild && !!foreignHelpers && !(kind === 'helper' && foreignHelpers.includes(name));
    return isUnlisted || this.lacks(kind, name);
  }

  requireName(kind: Invokable, name: string, node: t.Node): void {
    if (!this.lacks(kind, name)) return;
    // The node may be the name in another spelling, or a call such as `component('name')`.
    const written = this.textOf(node).split('=')[0]!;
    const lettersOf = (text: string) => text.toLowerCase().replace(/[-./]/g, '');
    throw this.error('unknown-name', node, lettersOf(written).endsWith(lettersOf(name)) ? written : name, kind, name);
  }

  /** Counts work, so that a small file cannot expand without bound. */
  spend(node: t.Node, steps = 1): void {
    this.steps += steps;
    if (this.steps > LIMITS.castSteps) throw this.error('output-too-large', node);
  }

  /** Counts text before it is joined, since one long string can be copied many times. */
  grow(length: number, node: t.Node = this.ast.program): void {
    this.characters += length;
    if (this.characters > LIMITS.outputLength) throw this.error('output-too-large', node);
  }

  /** Forgets the work that went into a template, for a file that turns out to be a function. */
  startAgain(): void {
    this.steps = this.characters = 0;
  }

  /** `app/a.tsx:3:7`. */
  positionOf(node: t.Node): string {
    this.lines ??= Array.from(this.source.matchAll(/(?<=^|\n)/g), ({ index }) => ({ start: index }));
    const line = firstFrom(this.lines, node.start! + 1);
    return `${this.filename}:${line}:${node.start! - this.lines[line - 1]!.start + 1}`;
  }

  /** `app/a.tsx:3:7: user.name.trim()`. */
  placeOf(node: t.Node): string {
    return `${this.positionOf(node)}: ${this.textOf(node).replace(/\s+/g, ' ').slice(0, 80)}`;
  }

  textOf(node: t.Node): string {
    return this.source.slice(node.start!, node.end!);
  }
}

/** Thrown when a template meets something that only a function can hold. Not an Error: it needs no stack. */
export class NeedsJavaScript {
  constructor(
    readonly node: t.Node,
    readonly what: string,
  ) {}
}

export function needsJavaScript(node: t.Node, what: string): never {
  throw new NeedsJavaScript(node, what);
}
