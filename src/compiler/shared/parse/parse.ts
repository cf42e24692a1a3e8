import { parse as babelParse, type ParseError, type ParserPlugin } from '@babel/parser';
import { getBindingIdentifiers } from '@babel/types';
import type * as t from '@babel/types';
import { CompileError, type SourceFile } from '../errors/compile-error';
import { LIMITS } from '../limits';
import { forEachNode, isFunction } from './nodes';

type BabelError = ParseError & { pos: number; message: string };

export const isTypeScript = (filename: string): boolean => /\.[cm]?tsx?$/i.test(filename);

function pluginsFor(filename: string, source: string): ParserPlugin[] {
  // The older syntax of decorators, which Ember uses, lacks only this form.
  const decorators = /\bexport\s+(default\s+)?@/.test(source) ? 'decorators' : 'decorators-legacy';
  const plugins: ParserPlugin[] = [decorators, 'decoratorAutoAccessors', 'deferredImportEvaluation'];
  if (isTypeScript(filename)) plugins.push('typescript');
  // In a .ts file, `<T>value` is a cast.
  if (!/\.[cm]?ts$/i.test(filename)) plugins.push('jsx');
  return plugins;
}

/** `yield(…)` is the dialect's; to Babel it is a reserved word. */
function isYieldCall({ reasonCode, pos }: BabelError, source: string): boolean {
  return reasonCode === 'UnexpectedReservedWord' && /^yield\s*\(/.test(source.slice(pos, pos + 80));
}

/** Whether TypeScript's parser gets further than JavaScript's did. */
function isAtType({ pos }: BabelError, { filename, source }: SourceFile): boolean {
  if (isTypeScript(filename)) return false;
  try {
    const { errors } = babelParse(source, {
      sourceType: 'module',
      plugins: pluginsFor('.tsx', source),
      errorRecovery: true,
    });
    return (errors as BabelError[]).every((error) => error.pos > pos || isYieldCall(error, source));
  } catch (error) {
    return (error as BabelError).pos > pos;
  }
}

function syntaxError(error: BabelError, file: SourceFile): CompileError {
  const advice = isAtType(error, file) ? 'Types belong in a .tsx file.' : '';
  return new CompileError('syntax-error', file, error.pos, [error.message.replace(/\.? \(\d+:\d+\)$/, '.'), advice]);
}

/** Babel's TypeScript parser lets any variable be called `this`, since a first parameter may be. */
function refuseVariableCalledThis(ast: t.File, file: SourceFile): void {
  if (!isTypeScript(file.filename) || !/\bthis\b(?!\.)/.test(file.source)) return;
  const allowed = new Set<t.Node | undefined>();
  const check = (pattern: t.Node) => {
    const found = getBindingIdentifiers(pattern)['this'];
    if (found && !allowed.has(found))
      throw new CompileError('syntax-error', file, found.start!, ["Unexpected keyword 'this'.", '']);
  };
  forEachNode(ast, (node) => {
    if (node.type === 'VariableDeclarator' || node.type === 'CatchClause') check(node);
    if (!isFunction(node)) return;
    allowed.add(node.params[0]);
    node.params.forEach(check);
  });
}

export function parse(file: SourceFile, attachComment = false): t.File {
  if (file.source.length > LIMITS.sourceLength) {
    throw new CompileError('too-large', file, 0, [LIMITS.sourceLength.toLocaleString('en')]);
  }
  let ast;
  try {
    ast = babelParse(file.source, {
      sourceType: 'module',
      plugins: pluginsFor(file.filename, file.source),
      errorRecovery: true,
      attachComment,
    });
  } catch (error) {
    throw error instanceof SyntaxError ? syntaxError(error as BabelError, file) : error;
  }
  const error = (ast.errors as BabelError[]).find((found) => !isYieldCall(found, file.source));
  if (error) throw syntaxError(error, file);
  refuseVariableCalledThis(ast, file);
  return ast;
}
