// Tells TypeScript whose JSX this is.
import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import { PACKAGE } from '../../compiler/shared/names';
import { append, propertyOf } from '../config-source';
import type { Step } from './steps';

/** A config with what it extends, unless that cannot be found. */
export function resolvedTsconfig(file: string): TsConfigJsonResolved | undefined {
  try {
    return parseTsconfig(file);
  } catch {
    return undefined;
  }
}

const COMPILER_OPTIONS = { jsx: 'preserve', jsxImportSource: PACKAGE };
const optionLine = ([name, value]: [string, string]) => `"${name}": "${value}"`;

export const tsconfig: Step = {
  files: ['tsconfig.json'],
  advice: `// in "compilerOptions":\n${Object.entries(COMPILER_OPTIONS).map(optionLine).join(',\n')}\n\n// or, beside React, at the top of each template:\n/** @jsxImportSource ${PACKAGE} */`,
  edit(text, file) {
    // JSON with comments is a JavaScript expression.
    const root = parseExpression(text);
    if (root.type !== 'ObjectExpression') return undefined;
    const options = propertyOf(root, 'compilerOptions');
    if (options && options.type !== 'ObjectExpression') return undefined;

    const resolved = resolvedTsconfig(file)?.compilerOptions as Record<string, string> | undefined;
    const valueOf = (name: string) =>
      resolved?.[name] ?? (options && (propertyOf(options, name) as t.StringLiteral | undefined)?.value);
    const [jsx, source, factory] = ['jsx', 'jsxImportSource', 'jsxFactory'].map(valueOf);
    // Someone else's JSX is set up, here or in what this file extends.
    if (source ? source !== PACKAGE : factory || (jsx && jsx !== 'preserve')) return undefined;

    const missing = Object.entries(COMPILER_OPTIONS)
      .filter(([name]) => !valueOf(name))
      .map(optionLine);
    if (!missing.length) return text;
    if (options) return append(text, options, missing);
    const indent = /\n([ \t]+)"/.exec(text)?.[1] ?? '  ';
    return append(text, root, [`"compilerOptions": {\n${missing.map((line) => indent + line).join(',\n')}\n}`]);
  },
};
