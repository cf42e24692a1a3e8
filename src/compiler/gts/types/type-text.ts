// A type as source text. React's names in it are replaced afterwards, with those that the file itself wrote.
import { posix } from 'node:path';
import ts from 'typescript';
import type { SourceModule } from '../source-module';
import { isReactDeclaration, membersOf } from './checker';
import { isAnyContent } from './kinds';

const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;

/** The browser's event behind one of React's. */
export const nativeEventOf = (type: ts.Type, { checker }: SourceModule): ts.Type | undefined =>
  type.flags & ts.TypeFlags.Any ? undefined : checker.propertyType(type, 'nativeEvent');

function specifierFor(imported: string, file: SourceModule): string {
  if (isReactDeclaration(imported)) return 'react';
  if (!posix.isAbsolute(imported) && !/^\w:/.test(imported)) return imported;
  const inPackage = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(imported)?.[1];
  const relative = posix.relative(posix.dirname(file.checker.absolute(file.filename)), imported);
  return inPackage ?? (relative.startsWith('../') ? relative : `./${relative}`);
}

export function typeText(type: ts.Type, file: SourceModule): string {
  const { checker } = file;
  if (isAnyContent(type)) return 'import("react").ReactNode';
  const native = membersOf(type).length === 1 && nativeEventOf(type, file);
  if (native) return checker.ts.typeToString(native);
  return checker.ts
    .typeToString(type, checker.sourceFile(file.filename), FLAGS)
    .replace(/\(?EventTarget \| null\)? & |EventTarget & /g, '')
    .replace(/import\("([^"]+)"[^)]*\)/g, (_, imported: string) => `import("${specifierFor(imported, file)}")`);
}

/** The parameters of a prop that is a function, as the types of a block's parameters. */
export function parameterTypes(type: ts.Type | undefined, file: SourceModule): [name: string, type: string][] {
  const [signature] = type ? membersOf(type).flatMap((member) => member.getCallSignatures()) : [];
  return (signature?.parameters ?? []).map((parameter) => [
    parameter.name,
    typeText(file.checker.ts.getTypeOfSymbol(parameter), file),
  ]);
}
