// Does what an app's Babel does after the addon.
import { type PluginItem, transformSync } from '@babel/core';
import commonjs from '@babel/plugin-transform-modules-commonjs';
import typescript from '@babel/plugin-transform-typescript';
import templates from 'babel-plugin-ember-template-compilation/browser';
import decorators from 'decorator-transforms';
import * as compiler from 'ember-source/ember-template-compiler/index.js';
import type { SourceMap } from '../../../src/compiler';
import type { Script } from '../app/types';
import { guardLoops } from './guard-loops';

const PLUGINS: PluginItem[] = [
  [templates, { compiler }],
  [decorators, { runtime: { import: 'decorator-transforms/runtime' } }],
  guardLoops,
  commonjs,
];

export function toScript(name: string, source: string, inputSourceMap?: SourceMap): Script {
  const { code, map } = transformSync(source, {
    filename: name,
    plugins: name.endsWith('.ts') ? [[typescript, { allowDeclareFields: true }], ...PLUGINS] : PLUGINS,
    sourceMaps: true,
    inputSourceMap: inputSourceMap && { ...inputSourceMap, file: name },
    highlightCode: false,
  })!;
  return { name, code: code!, mappings: map!.mappings };
}
