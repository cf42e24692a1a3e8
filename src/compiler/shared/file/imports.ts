// The imports that the compiler gives their meaning, and that therefore leave no trace.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import { PACKAGE } from '../names';
import { isMember, isOnlyType, memberName, withoutTypes } from '../parse/nodes';
import type { Declaration, Declarations } from '../parse/scopes';

export interface Meaning {
  origin: 'dialect' | 'react' | 'helper' | 'component';
  name: string;
}

type Specifier = t.ImportDeclaration['specifiers'][number];

function importedName(specifier: Specifier): string {
  if (specifier.type !== 'ImportSpecifier') return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
  return specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value;
}

export function isCompiledAway(source: string): boolean {
  return /^react(-dom)?(\/|$)/.test(source) || source === PACKAGE || source === `${PACKAGE}/hooks`;
}

export class Imports {
  private readonly sources = new Map<t.Node, { source: string; imported: string }>();

  constructor(private readonly file: Compilation) {
    for (const statement of file.ast.program.body) {
      if (statement.type !== 'ImportDeclaration' || isOnlyType(statement)) continue;
      for (const specifier of statement.specifiers) {
        this.sources.set(specifier, { source: statement.source.value, imported: importedName(specifier) });
      }
    }
  }

  sourceOf(declaration: Declaration | undefined): { source: string; imported: string } | undefined {
    return declaration && this.sources.get(declaration.node);
  }

  /** `byName` lets an import become a name that the resolver finds, where the host knows one. */
  meaningOf(declaration: Declaration | undefined, byName = false): Meaning | undefined {
    const { source, imported } = this.sourceOf(declaration) ?? {};
    if (source === undefined || imported === undefined) return undefined;
    if (isCompiledAway(source)) {
      const name = imported === 'default' || imported === '*' ? 'React' : imported;
      return { origin: source === PACKAGE ? 'dialect' : 'react', name };
    }
    const found = byName ? this.file.options.resolveImport?.(source, imported) : undefined;
    return found && { origin: found.kind, name: found.name };
  }

  /** `memo` for both `memo` and `React.memo`. */
  builtinName(expression: t.Node, scope: Declarations): string | undefined {
    const node = withoutTypes(expression);
    if (isMember(node)) return this.builtinName(node.object, scope) === 'React' ? memberName(node) : undefined;
    if (node.type !== 'Identifier') return undefined;
    const declaration = scope.find(node.name);
    return declaration
      ? this.meaningOf(declaration)?.name
      : /^(React|memo|asComponent)$/.test(node.name)
        ? node.name
        : undefined;
  }

  /** Leaves out types, and the wrappers that change nothing in Ember. */
  unwrap(expression: t.Node, scope: Declarations): t.Node {
    const node = withoutTypes(expression);
    const [inner] = node.type === 'CallExpression' ? node.arguments : [];
    const isWrapper =
      inner && /^(memo|asComponent)$/.test(this.builtinName((node as t.CallExpression).callee, scope) ?? '');
    return isWrapper ? this.unwrap(inner, scope) : node;
  }
}
