// A file as a JavaScript module: its own code, with each component replaced by its compiled form.
import type * as t from '@babel/types';
import { cast } from '../cast/cast';
import type { ComponentSite } from '../file/components';
import { isCompiledAway } from '../file/imports';
import type { Outline } from '../file/outline';
import { dasherize } from '../names';
import type { SourceMap } from '../options';
import { isOnlyType } from '../parse/nodes';
import { freeReferences } from '../parse/references';
import { copy, edit, type Edit, generate, type Piece } from './code';
import { componentCode, GeneratedImports } from './component-code';
import { eraseTypes } from './erase-types';
import { retainedCodeEdits } from './retained-code';

const at = (position: number) => ({ start: position, end: position });

function siteEdits(site: ComponentSite, code: Piece[], outline: Outline): Edit[] {
  const { node, classNode, block, replacedMembers = [] } = site;
  const { file, suffix } = outline;
  if (site.keepsClass) {
    const unwrapped =
      node === classNode
        ? []
        : [
            edit({ start: node.start, end: classNode!.start }, '('),
            edit({ start: classNode!.end, end: node.end }, ')'),
          ];
    // Last in the class, so that static fields which the template reads are set.
    return [
      ...unwrapped,
      ...replacedMembers.map((member) => edit(member, ';')),
      edit(at(classNode!.end! - 1), `\n;static template${suffix} = `, ...code, ';\n'),
    ];
  }
  const statement = file.ast.program.body.find((found) => found.start! <= node.start! && node.end! <= found.end!)!;
  if (statement.type === 'ExpressionStatement' && site === outline.template)
    return [edit(statement, 'export default ', ...code, ';')];
  if (node.type !== 'FunctionDeclaration' && node.type !== 'ClassDeclaration') return [edit(node, ...code)];

  const name = node.id?.name;
  if (!name) return [edit(statement, 'export default ', ...code, ';')];
  const isExported = 'declaration' in statement && statement.declaration === node;
  const exported = !isExported
    ? ';'
    : statement.type === 'ExportDefaultDeclaration'
      ? `export default ${name};`
      : `export { ${name} };`;
  const declaration = [`const ${name} = `, ...code, ';\n'];
  const replaced = isExported ? statement : node;
  if (!block) return [edit(replaced, ...declaration, exported)];
  // A function can be used above its declaration. Nothing in its compiled form is read until it renders.
  return [edit(at(block.type === 'Program' ? 0 : block.start! + 1), ...declaration), edit(replaced, exported)];
}

/** TypeScript drops what is imported or exported only as a type, whether or not it says `type`. */
function importExportEdits(outline: Outline): Edit[] {
  const { file, scope } = outline;
  const { program } = file.ast;
  let used: Set<string> | undefined;
  const isUsed = (name: string) =>
    (used ??= new Set(freeReferences(program).map((found) => found.name))).has(name) ||
    [name, dasherize(name)].some((spelling) => file.source.includes(`mod-${spelling}`));
  const list = (nodes: t.Node[]) => `{ ${nodes.map((node) => file.textOf(node)).join(', ')} }`;

  return program.body.flatMap((node): Edit[] => {
    if (node.type === 'ImportDeclaration' && isCompiledAway(node.source.value)) return [edit(node, ';')];
    if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') return [];
    if (!file.isTypeScript || isOnlyType(node)) return [];
    const from = node.source ? ` from ${file.source.slice(node.source.start!, node.end!)}` : ';';
    if (node.type === 'ExportNamedDeclaration') {
      const kept = node.specifiers.filter(
        (found) =>
          !isOnlyType(found) && (node.source || found.type !== 'ExportSpecifier' || scope.find(found.local.name)),
      );
      return kept.length === node.specifiers.length
        ? []
        : [edit(node, kept.length ? `export ${list(kept)}${from}` : ';')];
    }
    const kept = node.specifiers.filter((found) => !isOnlyType(found) && isUsed(found.local.name));
    if (kept.length === node.specifiers.length) return [];
    const named = kept.filter(({ type }) => type === 'ImportSpecifier');
    const clauses = [
      ...kept.filter((found) => !named.includes(found)).map((found) => file.textOf(found)),
      ...(named.length ? [list(named)] : []),
    ];
    return [edit(node, kept.length ? `import ${clauses.join(', ')}${from}` : ';')];
  });
}

export function assemble(outline: Outline): { code: string; map: SourceMap } {
  const { file, choice } = outline;
  const { program } = file.ast;
  const imports = new GeneratedImports(outline.suffix);
  const edits = [
    ...outline.sites.flatMap((site) => siteEdits(site, componentCode(cast(outline, site, true), imports), outline)),
    ...retainedCodeEdits(outline),
    ...importExportEdits(outline),
    ...eraseTypes(program, file),
    ...(program.interpreter ? [edit(program.interpreter)] : []),
  ];
  const body = copy({ start: 0, end: file.source.length }, edits);
  const exported = choice.name && !choice.hasDefault ? `\nexport default ${choice.name};\n` : '';
  return generate([String(imports), ...body, exported], file);
}
