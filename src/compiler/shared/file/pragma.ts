// Comments such as `@jsxImportSource`, by which a file hands its JSX to another library.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import { PACKAGE } from '../names';
import type { Declarations } from '../parse/scopes';
import type { Imports } from './imports';

export type Pragma =
  | { runtime: 'automatic'; source: string }
  /** Each is a dotted name, in parts. What is left out is React's. */
  | { runtime: 'classic'; factory?: string[]; fragment?: string[] };

const PRAGMA = /@(jsx|jsxFrag|jsxImportSource|jsxRuntime)[ \t]+(\S+)/g;

/** A pragma begins its line, or follows another. Elsewhere it is prose. */
function pragmasIn(comments: t.Comment[]): Map<string, string> {
  const lines = comments.flatMap(({ value }) => value.match(/^[ \t*]*@jsx.*/gm) ?? []);
  return new Map(lines.flatMap((line) => [...line.matchAll(PRAGMA)].map(([, name, value]) => [name!, value!])));
}

/** Nothing, if the JSX is this addon's to make. */
export function pragmaOf(file: Compilation, scope: Declarations, imports: Imports): Pragma | undefined {
  const pragmas = pragmasIn(file.ast.comments ?? []);
  const [runtime, source] = [pragmas.get('jsxRuntime'), pragmas.get('jsxImportSource')];
  if (runtime === 'automatic' || (source && runtime !== 'classic'))
    return source && source !== 'react' && source !== PACKAGE ? { runtime: 'automatic', source } : undefined;

  // A name that the file does not declare is there only to quieten a tool.
  const [factory, fragment] = ['jsx', 'jsxFrag'].map((name) => {
    const parts = pragmas.get(name)?.split('.');
    const declaration = parts && scope.find(parts[0]!);
    return declaration && !imports.meaningOf(declaration) ? parts : undefined;
  });
  return factory || fragment ? { runtime: 'classic', factory, fragment } : undefined;
}
