import type * as t from '@babel/types';
import type { ErrorCode } from './errors/catalogue';
import { CompileError, type SourceFile } from './errors/compile-error';
import { LIMITS } from './limits';
import { emberIsAtLeast, type HostOptions, type Role } from './options';
import { isTypeScript, parse } from './parse/parse';
import { Survey } from './parse/survey';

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
  }

  error(code: ErrorCode, node: t.Node, ...details: string[]): CompileError {
    return new CompileError(code, this, node.start!, details);
  }

  /** The refusal for something of React's, or for a hook. */
  reactError(name: string, node: t.Node): CompileError {
    if (name === 'useState') return this.error('misplaced-state', node);
    return this.error(/^use([A-Z]|$)/.test(name) ? 'unsupported-hook' : 'unsupported-react', node, name);
  }

  hasEmber(version: string): boolean {
    return emberIsAtLeast(this.options.emberVersion, version);
  }

  requireEmber(version: string, node: t.Node, what: string): void {
    if (!this.hasEmber(version)) throw this.error('ember-too-old', node, what, version);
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

  textOf(node: t.Node): string {
    return this.source.slice(node.start!, node.end!);
  }
}

/** Thrown when a cast for .hbs meets something that only a module can hold. Not an Error: it needs no stack. */
export class NeedsJavaScript {
  constructor(
    readonly node: t.Node,
    readonly what: string,
  ) {}
}
