// Adds our plugin to the configs of Vite and Rollup.
import type * as t from '@babel/types';
import { PACKAGE } from '../../compiler/shared/names';
import { staticKey } from '../../compiler/shared/parse/nodes';
import { parse } from '../../compiler/shared/parse/parse';
import { VITE_CONFIGS } from '../../project/disk';
import {
  definitionOf,
  dottedName,
  findAll,
  findNode,
  type Import,
  importsOf,
  insertAfter,
  insertAt,
  localName,
} from '../config-source';
import type { Step } from './steps';

const NAME = 'jsxTemplates';

/** The name of the function that an item of `plugins` calls. */
function calleeOf(item: t.Node | null): string {
  const call = item?.type === 'SpreadElement' ? item.argument : item;
  return (call?.type === 'CallExpression' && dottedName(call.callee)) || '';
}

interface Position {
  /** Recognises the plugin that ours goes after. */
  isNeighbour(callee: string): boolean;
  /** The arguments of our call. */
  options?: string;
}

/** Imports the plugin on the line after another import, and in its style. */
function importAfter(text: string, { statement, source }: Import, entry: string): string {
  const end = statement.end!;
  const [quote, semicolon] = [text[source.start!], text[end - 1] === ';' ? ';' : ''];
  const from = `${quote}${entry}${quote}`;
  const line =
    statement.type === 'ImportDeclaration' ? `import ${NAME} from ${from}` : `const { ${NAME} } = require(${from})`;
  return insertAt(text, end + /^([ \t]*\/\/.*)?/.exec(text.slice(end))![0].length, `\n${line}${semicolon}`);
}

function addPlugin(entry: string, positionIn: (program: t.Program) => Position | undefined): Step['edit'] {
  return (source, filename) => {
    const { program } = parse({ source, filename });
    const names = ['default', NAME].flatMap((name) => localName(program, new RegExp(`^${entry}$`), name) ?? []);
    if (findNode(program, (node): node is t.Node => names.includes(calleeOf(node)))) return source;

    const position = positionIn(program);
    // A config may have a list for each mode, or for each output.
    const neighbours = findAll(program, (node) => node.type === 'ArrayExpression')
      .flatMap(({ elements }) => elements.find((item) => position?.isNeighbour(calleeOf(item))) ?? [])
      .sort((a, b) => a.start! - b.start!);
    const last = importsOf(program).findLast(({ statement }) => statement.end! < (neighbours[0]?.start ?? 0));
    const isTaken = !names.length && findNode(program, (node): node is t.Node => dottedName(node) === NAME);
    if (!last || isTaken) return undefined;

    const call = `${names[0] ?? NAME}(${position?.options ?? ''})`;
    const edited = neighbours.reduceRight((text, item) => insertAfter(text, item, [call]), source);
    return names.length ? edited : importAfter(edited, last, entry);
  };
}

const advice = (entry: string, neighbour: string) =>
  `import jsxTemplates from '${entry}';\n\n// in \`plugins\`, after ${neighbour}:\njsxTemplates(),`;

export const vite: Step = {
  files: VITE_CONFIGS,
  advice: advice(`${PACKAGE}/vite`, 'ember()'),
  edit: addPlugin(`${PACKAGE}/vite`, (program) => ({
    isNeighbour: (callee) => callee === localName(program, /^@embroider\/vite$/, 'ember'),
  })),
};

export const rollup: Step = {
  files: ['mjs', 'js', 'cjs', 'ts', 'mts'].map((extension) => `rollup.config.${extension}`),
  advice: advice(`${PACKAGE}/rollup`, 'addon.dependencies()'),
  edit: addPlugin(`${PACKAGE}/rollup`, (program) => {
    const setting = findNode(
      program,
      (node): node is t.ObjectProperty =>
        node.type === 'ObjectProperty' && staticKey(node.key, node.computed) === 'srcDir',
    );
    const srcDir = setting && definitionOf(setting.value, program);
    if (srcDir && srcDir.type !== 'StringLiteral') return undefined;
    return {
      isNeighbour: (callee) => callee.endsWith('.dependencies'),
      options: srcDir && srcDir.value !== 'src' ? `{ srcDir: ${srcDir.extra!['raw'] as string} }` : '',
    };
  }),
};
