// The files that `ember install` edits.
import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { PACKAGE } from '../../compiler/names';
import { parse } from '../../compiler/parse/parse';
import { VITE_CONFIGS } from '../../project/disk';
import { eslint } from './eslint';
import { findNode, importsOf, indentOf, insertAfter, insertAt, localName, propertyOf } from '../config-source';

export interface Step {
  /** The first of these that exists is edited. */
  files: string[];
  /** Returns the same text if nothing is missing, and nothing if the file is not recognised. */
  edit(text: string, filename: string): string | undefined;
  /** What to do by hand in that case. */
  advice: string;
}

const vite: Step = {
  files: VITE_CONFIGS,
  advice: `import jsxTemplates from '${PACKAGE}/vite';\n\n// in \`plugins\`, after ember():\njsxTemplates(),`,
  edit(source, filename) {
    const { program } = parse({ source, filename });
    const calls =
      (name: string | undefined) =>
      (node: t.Node | null): boolean => {
        const call = node?.type === 'SpreadElement' ? node.argument : node;
        return call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === name;
      };
    const plugin = new RegExp(`^${PACKAGE}/vite$`);
    const imported = localName(program, plugin) ?? localName(program, plugin, 'jsxTemplates');
    if (findNode(program, (node): node is t.Node => calls(imported)(node))) return source;

    const isEmber = calls(localName(program, /^@embroider\/vite$/, 'ember'));
    const list = findNode(
      program,
      (node): node is t.ArrayExpression => node.type === 'ArrayExpression' && node.elements.some(isEmber),
    );
    if (!list || (!imported && /\bjsxTemplates\b/.test(source.replace(/\/\/.*/g, '')))) return undefined;
    const edited = insertAfter(source, list.elements.find(isEmber)!, [`${imported ?? 'jsxTemplates'}()`]);
    const last = importsOf(program).findLast(({ end }) => end! < list.start!);
    if (imported || !last) return imported && edited;
    const [quote, end] = [source[last.source.start!], source[last.end! - 1] === ';' ? ';' : ''];
    const lineEnd = last.end! + (/^[ \t]*\/\/.*/.exec(source.slice(last.end!))?.[0].length ?? 0);
    return insertAt(edited, lineEnd, `\nimport jsxTemplates from ${quote}${PACKAGE}/vite${quote}${end}`);
  },
};

/** Adds our extensions to each `*.{js,ts}` of a text. */
function widenGlobs(text: string): string {
  return text.replace(/(?<=\.\{)[\w,]+(?=\})/g, (list) => {
    const extensions = list.split(',');
    return extensions.includes('js') ? [...new Set([...extensions, 'jsx', 'tsx'])].join(',') : list;
  });
}

const testPage: Step = {
  files: ['tests/index.html'],
  advice: 'import.meta.glob("./**/*.{jsx,tsx}", { eager: true });',
  edit(text) {
    if (!text.includes('import.meta.glob')) return text;
    const edited = text.replace(/import\.meta\.glob\([^)]*\)/g, widenGlobs);
    return edited.includes('jsx') ? edited : undefined;
  },
};

const prettier: Step = {
  files: ['.prettierrc.mjs', '.prettierrc.js', '.prettierrc.cjs'],
  advice: '',
  edit: (text) => text.replace(/files: .*/g, widenGlobs),
};

const COMPILER_OPTIONS = { jsx: 'preserve', jsxImportSource: PACKAGE };
const optionLine = ([name, value]: [string, string]) => `"${name}": "${value}"`;

const tsconfig: Step = {
  files: ['tsconfig.json'],
  advice: `// in "compilerOptions":\n${Object.entries(COMPILER_OPTIONS).map(optionLine).join(',\n')}\n\n// or, beside React, at the top of each template:\n/** @jsxImportSource ${PACKAGE} */`,
  edit(text) {
    // JSON with comments is a JavaScript expression.
    const root = parseExpression(text);
    if (root.type !== 'ObjectExpression' || !root.properties.length) return undefined;
    const options = propertyOf(root, 'compilerOptions');
    const lastOfRoot = root.properties.at(-1)!;
    const indent = indentOf(text, lastOfRoot) ?? '';
    const whole = `{\n${Object.entries(COMPILER_OPTIONS)
      .map((option) => indent + optionLine(option))
      .join(',\n')}\n}`;
    if (!options) return insertAfter(text, lastOfRoot, [`"compilerOptions": ${whole}`]);
    if (options.type !== 'ObjectExpression') return undefined;
    if (!options.properties.length)
      return insertAt(text, options.start! + 1, whole.slice(1, -1).replaceAll('\n', `\n${indent}`));

    const [jsx, source] = Object.keys(COMPILER_OPTIONS).map(
      (name) => (propertyOf(options, name) as t.StringLiteral | undefined)?.value,
    );
    // Someone else's JSX is set up here.
    if (source ? source !== PACKAGE : jsx && jsx !== 'preserve') return undefined;
    const missing = Object.entries(COMPILER_OPTIONS).filter(([name]) => !propertyOf(options, name));
    return missing.length ? insertAfter(text, options.properties.at(-1)!, missing.map(optionLine)) : text;
  },
};

/** Ember CLI runs an addon's preprocessors only if they are among its `dependencies`. */
export const addonManifest: Step = {
  files: ['package.json'],
  advice: `Move ${PACKAGE} from "devDependencies" to "dependencies".`,
  edit(text) {
    const manifest = JSON.parse(text) as Record<string, Record<string, string> | undefined>;
    const range = manifest['devDependencies']?.[PACKAGE];
    if (!range) return text;
    delete manifest['devDependencies']![PACKAGE];
    const dependencies = Object.entries({ [PACKAGE]: range, ...manifest['dependencies'] });
    manifest['dependencies'] = Object.fromEntries(dependencies.sort(([a], [b]) => a.localeCompare(b, 'en')));
    return `${JSON.stringify(manifest, null, /\n([ \t]+)/.exec(text)?.[1])}\n`;
  },
};

export const STEPS = [vite, testPage, tsconfig, eslint, prettier];
