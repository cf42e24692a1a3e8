// Formats the JavaScript and each template apart, since Prettier reads a whole .gts file only with a plugin.
import { transformSync } from '@babel/core';
import * as t from '@babel/types';
import type * as Prettier from 'prettier';
import { isOnlyType } from '../../shared/parse/nodes';
import { JOINT } from './layout';
import { PLACEHOLDER } from './placeholders';

export interface Formatter {
  prettier: typeof Prettier;
  options: Prettier.Options;
}

/** Babel would leave the comments of a type to whatever comes next. */
const dropCommentsOfTypes = () => ({
  visitor: {
    Program({ node }: { node: t.Program }) {
      const dropped = new Set(
        node.body
          .filter((part) => isOnlyType(part) && !t.isImportDeclaration(part))
          .flatMap((part) => part.leadingComments ?? []),
      );
      for (const part of node.body) {
        part.leadingComments = part.leadingComments?.filter((comment) => !dropped.has(comment));
        part.trailingComments = part.trailingComments?.filter((comment) => !dropped.has(comment));
      }
    },
  },
});

export function withoutTypes(source: string): string {
  const { code } = transformSync(source, {
    plugins: [dropCommentsOfTypes, [require('@babel/plugin-transform-typescript'), { allowDeclareFields: true }]],
    parserOpts: { plugins: ['decorators-legacy'] },
    retainLines: true,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
  })!;
  return code!;
}

async function formatTemplate(
  text: string,
  indent: string,
  trims: boolean,
  { prettier, options }: Formatter,
): Promise<string> {
  const step = options.useTabs ? '\t' : ' '.repeat(options.tabWidth ?? 2);
  const printWidth = (options.printWidth ?? 80) - indent.length - step.length;
  const singleQuote = (Reflect.get(options, 'templateSingleQuote') as boolean | undefined) ?? false;
  const formatted = (
    await prettier.format(text, { ...options, plugins: [], parser: 'glimmer', printWidth, singleQuote })
  ).trim();
  if (!formatted.includes('\n') && formatted.length < printWidth - '<template></template>'.length * 2)
    return `<template>${formatted}</template>`;
  // Where the line breaks at the ends would show, `~` removes them.
  const lines = trims ? formatted : `${JOINT}\n${formatted}\n${JOINT}`;
  return `<template>\n${lines.replace(/^(?=.)/gm, indent + step)}\n${indent}</template>`;
}

export async function format(
  source: string,
  templates: string[],
  trims: boolean,
  formatter: Formatter,
): Promise<string> {
  const { prettier, options } = formatter;
  const marked = source.replace(PLACEHOLDER, '__template$1');
  const code = await prettier.format(marked, { ...options, plugins: [], parser: 'babel-ts' });
  let [result, position] = ['', 0];
  for (const { 0: found, 1: member, 2: number, index } of code.matchAll(/\b(__template\d+ = )?__template(\d+)\b/g)) {
    const indent = /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', index) + 1))![0];
    result +=
      code.slice(position, index) + (await formatTemplate(templates[Number(number)]!, indent, trims, formatter));
    position = index + found.length + Number(!!member && code[index + found.length] === ';');
  }
  return result + code.slice(position);
}
