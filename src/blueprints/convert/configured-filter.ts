// A blueprint runs without the build, so it reads `include` and `exclude` from the build's source.
import fs from 'node:fs';
import path from 'node:path';
import type * as t from '@babel/types';
import { PACKAGE } from '../../compiler/shared/names';
import { staticKey } from '../../compiler/shared/parse/nodes';
import { parse } from '../../compiler/shared/parse/parse';
import { isFile, VITE_CONFIGS } from '../../project/disk';
import { fileFilter } from '../../project/options';
import { dottedName, findNode, localName } from '../config-source';

const CONFIGS = [...VITE_CONFIGS, 'ember-cli-build.js', 'ember-cli-build.mjs', 'ember-cli-build.cjs', 'index.js'];

function optionsIn(program: t.Program): t.Node | undefined {
  const entry = new RegExp(`^${PACKAGE}/vite$`);
  const names = ['default', 'jsxTemplates'].map((name) => localName(program, entry, name) ?? 'jsxTemplates');
  const optionsOf = (node: t.Node) => {
    if (node.type === 'ObjectProperty') return staticKey(node.key, node.computed) === PACKAGE ? node.value : undefined;
    return node.type === 'CallExpression' && names.includes(dottedName(node.callee) ?? '')
      ? node.arguments[0]
      : undefined;
  };
  const holder = findNode(program, (node): node is t.Node => !!optionsOf(node));
  return holder && optionsOf(holder);
}

function writtenOut(options: t.Node): Record<string, string[]> | undefined {
  if (options.type !== 'ObjectExpression') return undefined;
  const found: Record<string, string[]> = {};
  for (const property of options.properties) {
    if (property.type !== 'ObjectProperty') return undefined;
    const name = staticKey(property.key, property.computed);
    if (name && name !== 'include' && name !== 'exclude') continue;
    const globs = property.value.type === 'ArrayExpression' ? property.value.elements : [property.value];
    if (!name || !globs.every((glob) => glob?.type === 'StringLiteral')) return undefined;
    found[name] = globs.map(({ value }) => value);
  }
  return found;
}

/** Nothing, if the options are computed. */
export function configuredFilter(root: string): ((file: string) => boolean) | undefined {
  const filters = [fileFilter()];
  for (const filename of CONFIGS.filter((name) => isFile(path.join(root, name)))) {
    const source = fs.readFileSync(path.join(root, filename), 'utf8');
    const options = source.includes(PACKAGE) && optionsIn(parse({ filename, source }).program);
    if (!options) continue;
    const globs = writtenOut(options);
    if (!globs) return undefined;
    filters.push(fileFilter(globs));
  }
  return (file) => filters.every((isOurs) => isOurs(file));
}
