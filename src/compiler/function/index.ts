// The second kind of component. The file's JavaScript stays as it is written, and only its JSX is compiled.
import generate from '@babel/generator';
import traverse from '@babel/traverse';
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

export function compileFunctions(outline: Outline): HostResult {
  const { file } = outline;
  // The first parse left out the comments and positions that a template has no use for.
  const module = new Module(outline, parse(file, true));
  prepare(module);
  if (file.isTypeScript) eraseTypes(module);
  traverse(module.ast, {
    Class: (path) => visitClass(path, module),
    CallExpression: (path) => visitCall(path, module),
    Identifier: (path) => visitIdentifier(path, module),
    ThisExpression: (path) => visitThis(path, module),
    LogicalExpression: (path) => visitLogical(path, module),
    JSXFragment: { exit: (path) => exitJsx(path, module) },
    JSXElement: {
      enter(path) {
        visitBlockParams(path);
        enterJsx(path, module);
      },
      exit: (path) => exitJsx(path, module),
    },
  });
  module.applyEdits();
  declareInHolders(module);
  exportComponents(module);
  rewriteImports(module);
  module.addHeader();

  const options = {
    sourceMaps: true,
    sourceFileName: file.filename,
    decoratorsBeforeExport: true,
    jsescOption: { minimal: true },
  };
  const { code, map } = generate(module.ast, options, file.source);
  const { sources, sourcesContent, names, mappings } = map as SourceMap;
  return {
    kind: 'module',
    code: `${code}\n`,
    map: { version: 3, sources, sourcesContent, names, mappings },
    aliases: outline.aliases,
  };
}
