// The second kind of component. The file's JavaScript stays as it is written, and only its JSX is compiled.
import generate from '@babel/generator';
import traverse, { type Visitor } from '@babel/traverse';
import type { Outline } from '../shared/file/outline';
import type { HostResult, SourceMap } from '../shared/options';
import { parse } from '../shared/parse/parse';
import { visitClass } from './classes';
import { exportComponents } from './components';
import { visitBlockParams } from './dialect/block-params';
import { visitCall } from './dialect/calls';
import { visitLogical } from './dialect/hide-zero';
import { declareInHolders } from './dialect/holders';
import { visitIdentifier, visitThis } from './dialect/names';
import { eraseTypes } from './erase-types';
import { rewriteImports } from './imports';
import { enterJsx, exitJsx } from './jsx/visit';
import { Module } from './module';
import { prepare } from './prepare';

// Made once, since Babel checks and rearranges a visitor that it has not seen.
const VISITOR: Visitor<Module> = {
  Class: visitClass,
  CallExpression: visitCall,
  Identifier: visitIdentifier,
  ThisExpression: visitThis,
  LogicalExpression: visitLogical,
  JSXFragment: { exit: exitJsx },
  JSXElement: {
    enter(path, module) {
      visitBlockParams(path);
      enterJsx(path, module);
    },
    exit: exitJsx,
  },
};

function print({ ast, file }: Module): Pick<HostResult, 'code' | 'map'> {
  const options = {
    sourceMaps: !file.options.omitsMap,
    sourceFileName: file.filename,
    decoratorsBeforeExport: true,
    jsescOption: { minimal: true },
  };
  const { code, map } = generate(ast, options, file.source);
  if (!map) return { code: `${code}\n` };
  const { sources, sourcesContent, names, mappings } = map as SourceMap;
  return { code: `${code}\n`, map: { version: 3, sources, sourcesContent, names, mappings } };
}

export function compileFunctions(outline: Outline): HostResult {
  const { file } = outline;
  // The first parse left out the comments and positions that a template has no use for.
  const module = new Module(outline, parse(file, true));
  prepare(module);
  if (file.isTypeScript) eraseTypes(module);
  traverse(module.ast, VISITOR, undefined, module);
  module.applyEdits();
  declareInHolders(module);
  exportComponents(module);
  rewriteImports(module);
  module.addHeader();
  return { kind: 'module', ...print(module), aliases: outline.aliases };
}
