// The app's Babel cannot be asked to do this: it may not know TypeScript.
import { createConfigItem, type PluginObj, transformFromAstSync } from '@babel/core';
import * as t from '@babel/types';
import { CompileError } from '../shared/errors/compile-error';
import { camelize } from '../shared/names';
import { forEachChild } from '../shared/parse/nodes';
import type { Module } from './module';

// Made once, so that Babel can keep what it works out about the plugin.
const TYPESCRIPT = createConfigItem(
  [require('@babel/plugin-transform-typescript'), { isTSX: true, allowDeclareFields: true }],
  { type: 'plugin' },
);

/** Some of TypeScript's syntax is only a mark on one of JavaScript's nodes. */
function mayHaveTypes(node: t.Node): boolean {
  if (node.type === 'Identifier') return !!node.typeAnnotation || !!node.optional || node.name === 'this';
  if (node.type === 'ClassBody' || node.type.startsWith('TS')) return true;
  let isFound = node.type === 'VariableDeclaration' && !!node.declare;
  forEachChild(node, (child) => (isFound ||= mayHaveTypes(child)));
  return isFound;
}

// Most of a file is JSX without types, and looking costs far less than Babel's traversal.
const SKIP_PLAIN_JSX = createConfigItem(
  (): PluginObj => ({ visitor: { JSXElement: (path) => (mayHaveTypes(path.node) ? undefined : path.skip()) } }),
  { type: 'plugin' },
);

/** Babel names the place of a refusal only in its code frame. */
function offsetIn(message: string, source: string): number {
  const [, line = '1', indent = ''] = /^> *(\d+) \|.*\n *\| ([ \t]*)\^/m.exec(message) ?? [];
  const before = source.split('\n').slice(0, Number(line) - 1);
  return before.reduce((length, text) => length + text.length + 1, indent.length);
}

export function eraseTypes({ ast, file, outline }: Module): void {
  // An import that only `mod-name` uses would be taken for a type, and dropped.
  const modifiers = [...file.source.matchAll(/\bmod-([\w-]+)/g)].map(([, name]) => camelize(name!));
  const uses = t.expressionStatement(
    t.arrayExpression(modifiers.filter((name) => outline.scope.find(name)).map((name) => t.identifier(name))),
  );
  ast.program.body.push(uses);
  try {
    transformFromAstSync(ast, file.source, {
      plugins: [TYPESCRIPT, SKIP_PLAIN_JSX],
      code: false,
      cloneInputAst: false,
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      highlightCode: false,
      inputSourceMap: false as never,
    });
  } catch (error) {
    if (!(error instanceof Error) || error instanceof RangeError) throw error;
    const reason = error.message.split('\n')[0]!.replace(/^unknown( file)?: /, '');
    throw new CompileError('unsupported-typescript', file, offsetIn(error.message, file.source), [reason]);
  }
  ast.program.body = ast.program.body.filter((statement) => statement !== uses);
}
