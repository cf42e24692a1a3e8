// Names that TypeScript's `declare` says exist, though the file does not define them.
import type * as t from '@babel/types';
import { patternNames } from '../parse/nodes';

function namesOf(node: t.Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => patternNames(id));
  if (node.type === 'TSModuleDeclaration' && node.kind === 'global')
    return (node.body as t.TSModuleBlock).body.flatMap(namesOf);
  const isValue = /^(TSDeclareFunction|ClassDeclaration|TSEnumDeclaration|TSModuleDeclaration)$/.test(node.type);
  return isValue && 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

export function ambientNames(program: t.Program): Set<string> {
  return new Set(program.body.flatMap((node) => ('declare' in node && node.declare ? namesOf(node) : [])));
}
