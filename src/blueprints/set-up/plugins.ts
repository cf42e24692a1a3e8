// Adds our plugin to the configs of Vite and Rollup.
import type * as t from '@babel/types';
import { PACKAGE } from '../../compiler/shared/names';
import { parse } from '../../compiler/shared/parse/parse';
import { VITE_CONFIGS } from '../../project/disk';
import { findNode, importsOf, insertAfter, insertAt, localName } from '../config-source';
import type { Step } from './steps';

type Test = (node: t.Node | null) => boolean;

const callOf =
  (isCallee: Test): Test =>
  (node) => {
    const call = node?.type === 'SpreadElement' ? node.argument : node;
    return call?.type === 'CallExpression' && isCallee(call.callee);
  };

const named =
  (name: string | undefined): Test =>
  (node) =>
    node?.type === 'Identifier' && node.name === name;

interface Position {
  /** Recognises the plugin that ours goes after. */
  isNeighbour: Test;
  /** The arguments of our call. */
  options?: string;
}

function addPlugin(entry: string, positionIn: (program: t.Program) => Position): Step['edit'] {
  return (source, filename) => {
    const { program } = parse({ source, filename });
    const plugin = new RegExp(`^${entry}$`);
    const imported = localName(program, plugin) ?? localName(program, plugin, 'jsxTemplates');
    if (findNode(program, (node): node is t.Node => callOf(named(imported))(node))) return source;

    const { isNeighbour, options = '' } = positionIn(program);
    const list = findNode(
      program,
      (node): node is t.ArrayExpression => node.type === 'ArrayExpression' && node.elements.some(isNeighbour),
    );
    if (!list || (!imported && /\bjsxTemplates\b/.test(source.replace(/\/\/.*/g, '')))) return undefined;
    const edited = insertAfter(source, list.elements.find(isNeighbour)!, [`${imported ?? 'jsxTemplates'}(${options})`]);
    const last = importsOf(program).findLast(({ end }) => end! < list.start!);
    if (imported || !last) return imported && edited;
    const [quote, end] = [source[last.source.start!], source[last.end! - 1] === ';' ? ';' : ''];
    const lineEnd = last.end! + (/^[ \t]*\/\/.*/.exec(source.slice(last.end!))?.[0].length ?? 0);
    return insertAt(edited, lineEnd, `\nimport jsxTemplates from ${quote}${entry}${quote}${end}`);
  };
}

const advice = (entry: string, neighbour: string) =>
  `import jsxTemplates from '${entry}';\n\n// in \`plugins\`, after ${neighbour}:\njsxTemplates(),`;

export const vite: Step = {
  files: VITE_CONFIGS,
  advice: advice(`${PACKAGE}/vite`, 'ember()'),
  edit: addPlugin(`${PACKAGE}/vite`, (program) => ({
    isNeighbour: callOf(named(localName(program, /^@embroider\/vite$/, 'ember'))),
  })),
};

export const rollup: Step = {
  files: ['mjs', 'js', 'cjs', 'ts', 'mts'].map((extension) => `rollup.config.${extension}`),
  advice: advice(`${PACKAGE}/rollup`, 'addon.dependencies()'),
  edit: addPlugin(`${PACKAGE}/rollup`, (program) => {
    const setting = findNode(
      program,
      (node): node is t.ObjectProperty => node.type === 'ObjectProperty' && named('srcDir')(node.key),
    )?.value;
    const srcDir = setting?.type === 'StringLiteral' ? setting.value : 'src';
    return {
      isNeighbour: callOf((callee) => callee?.type === 'MemberExpression' && named('dependencies')(callee.property)),
      options: srcDir === 'src' ? '' : `{ srcDir: '${srcDir}' }`,
    };
  }),
};
