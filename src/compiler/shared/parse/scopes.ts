// JavaScript's scopes. @babel/traverse would cost several parses for the little that is needed here.
import type * as t from '@babel/types';
import { forEachChild, isClass, isFunction, isOnlyType, patternNames } from './nodes';

export interface Declaration {
  name: string;
  /** The declarator, function, class, enum or import specifier; for a parameter, its function. */
  node: t.Node;
  isConstant: boolean;
}

/** The names that a list of statements declares directly. */
export function declarationsIn(statements: readonly t.Node[]): Declaration[] {
  const found: Declaration[] = [];
  for (const statement of statements) {
    const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
    const node = isExport ? statement.declaration : statement;
    if (!node || isOnlyType(node)) continue;
    if (node.type === 'VariableDeclaration') {
      for (const declarator of node.declarations) {
        for (const name of patternNames(declarator.id))
          found.push({ name, node: declarator, isConstant: node.kind === 'const' });
      }
    } else if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        if (!isOnlyType(specifier)) found.push({ name: specifier.local.name, node: specifier, isConstant: true });
      }
    } else if (
      node.type === 'FunctionDeclaration' ||
      node.type === 'ClassDeclaration' ||
      node.type === 'TSEnumDeclaration'
    ) {
      if (node.id) found.push({ name: node.id.name, node, isConstant: false });
    }
  }
  return found;
}

function hoistedVars(node: t.Node, found: Declaration[]): void {
  if (node.type === 'VariableDeclaration') {
    if (node.kind === 'var') found.push(...declarationsIn([node]));
  } else if (/(Statement|Program|Case|Clause)$/.test(node.type)) {
    forEachChild(node, (child) => hoistedVars(child, found));
  }
}

/** The names that a node declares for the code inside it, if it opens a scope. */
export function declaredBy(node: t.Node): Declaration[] | undefined {
  const own = (names: string[]) => names.map((name) => ({ name, node, isConstant: false }));
  if (isFunction(node)) {
    const found = own(
      [...node.params, ...('id' in node && node.id ? [node.id] : [])].flatMap((part) => patternNames(part)),
    );
    hoistedVars(node.body, found);
    return found;
  }
  switch (node.type) {
    case 'Program': {
      const found: Declaration[] = [];
      hoistedVars(node, found);
      return [...found, ...declarationsIn(node.body)];
    }
    case 'BlockStatement':
    case 'StaticBlock':
      return declarationsIn(node.body);
    case 'SwitchStatement':
      return declarationsIn(node.cases.flatMap((clause) => clause.consequent));
    case 'ForStatement':
      return node.init ? declarationsIn([node.init]) : undefined;
    case 'ForInStatement':
    case 'ForOfStatement':
      return declarationsIn([node.left]);
    case 'CatchClause':
      return node.param ? own(patternNames(node.param)) : undefined;
    case 'TSEnumDeclaration':
      return own(node.members.flatMap((member) => patternNames(member.id)));
    default:
      return isClass(node) && node.id ? own([node.id.name]) : undefined;
  }
}

export class Declarations {
  private readonly byName: Map<string, Declaration>;

  constructor(
    declarations: Declaration[],
    readonly parent?: Declarations,
  ) {
    this.byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  }

  find(name: string): Declaration | undefined {
    return this.byName.get(name) ?? this.parent?.find(name);
  }

  /** The scope that declares a name. */
  scopeOf(name: string): Declarations | undefined {
    return this.byName.has(name) ? this : this.parent?.scopeOf(name);
  }

  all(): Iterable<Declaration> {
    return this.byName.values();
  }
}

/** The scope of the code inside `node`. */
export function scopeInside<Outer extends Declarations | undefined>(node: t.Node, outer: Outer): Declarations | Outer {
  const declared = declaredBy(node);
  return declared?.length ? new Declarations(declared, outer) : outer;
}
