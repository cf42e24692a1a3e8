// Which part of a file is its template.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import {
  contains,
  findOutsideFunctions,
  isCall,
  isCapitalised,
  isClass,
  isFunction,
  isJsx,
  isOnlyType,
  staticKey,
  withoutTypes,
} from '../parse/nodes';
import { type Declaration, type Declarations, declarationsIn } from '../parse/scopes';
import { templateMember } from './classes';
import type { Imports } from './imports';
import { isReactClass } from './react-classes';

export interface TemplateChoice {
  /** A function, a class or an expression, without wrappers. */
  node?: t.Node;
  /** The variable that holds it. */
  name?: string;
  /** Whether the source has a default export, be it the template or not. */
  hasDefault: boolean;
}

/** The file's exports: each exported name, with the variable or the expression behind it. */
export function exportsOf(file: Compilation, scope: Declarations): Map<string, string | t.Node> {
  const found = new Map<string, string | t.Node>();
  const add = (name: string, value: string | t.Node, place: t.Node) => {
    // In TypeScript, Babel's parser lets this pass, since a type, an enum or a namespace may share a name.
    if (found.has(name) && found.get(name) !== value)
      throw file.error('syntax-error', place, `\`${name}\` has already been exported.`);
    found.set(name, value);
  };
  for (const statement of file.ast.program.body) {
    if (isOnlyType(statement)) continue;
    if (statement.type === 'ExportDefaultDeclaration') add('default', statement.declaration, statement);
    if (statement.type !== 'ExportNamedDeclaration') continue;
    for (const { name } of declarationsIn([statement])) add(name, name, statement);
    for (const specifier of statement.specifiers) {
      const local = specifier.type === 'ExportSpecifier' && !statement.source ? specifier.local.name : specifier;
      // What is exported but not declared as a value is a type.
      const isType = isOnlyType(specifier) || (typeof local === 'string' && !scope.find(local));
      if (!isType) add(staticKey(specifier.exported, false)!, local, specifier);
    }
  }
  return found;
}

export class TemplateChooser {
  constructor(
    private readonly file: Compilation,
    private readonly imports: Imports,
    private readonly scope: Declarations,
    private readonly exports: Map<string, string | t.Node>,
  ) {}

  private valueOf({ node }: Declaration): t.Node | undefined {
    if (node.type !== 'VariableDeclarator') return node;
    return node.init && node.id.type === 'Identifier' ? this.imports.unwrap(node.init, this.scope) : undefined;
  }

  /** An expression whose value is JSX, as opposed to a call that is merely handed some. */
  private isJsxExpression(node: t.Node): boolean {
    if (!isCall(node))
      return (
        node.type !== 'ObjectExpression' &&
        node.type !== 'AssignmentExpression' &&
        !!findOutsideFunctions(node, isJsx) &&
        node.type !== 'AwaitExpression'
      );
    return /\.(map|from)$/.test(this.file.textOf(withoutTypes(node.callee))) && !!this.file.survey.jsxIn(node);
  }

  private canBeTemplate(node: t.Node): boolean {
    const { file } = this;
    if (isClass(node)) {
      const renders = !!templateMember(node, file) || isReactClass(node, this.scope, this.imports, file);
      return renders && (file.role !== 'module' || !!file.survey.jsxIn(node));
    }
    if (!isFunction(node)) return this.isJsxExpression(node);
    // Outside the places where templates live, a default export is as likely a utility.
    return file.role !== 'module' || !!findOutsideFunctions(node.body, isJsx);
  }

  private follow(exported: string | t.Node, seen = new Set<string>()): Omit<TemplateChoice, 'hasDefault'> {
    const node = typeof exported === 'string' ? undefined : this.imports.unwrap(exported, this.scope);
    if (node && node.type !== 'Identifier') {
      const name = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' ? node.id?.name : undefined;
      return this.canBeTemplate(node) ? { node, name } : {};
    }
    const name = node?.name ?? (exported as string);
    const declaration = this.scope.find(name);
    const value = declaration && !seen.has(name) ? this.valueOf(declaration) : undefined;
    if (!value || value.type.startsWith('Import')) return {};
    const found = this.follow(value, seen.add(name));
    return found.node ? { node: found.node, name: found.name ?? name } : {};
  }

  private candidates(): Declaration[] {
    const { survey } = this.file;
    return [...this.scope.all()].filter((declaration) => {
      const value = this.valueOf(declaration);
      if (!value || !(isFunction(value) || isClass(value)) || !survey.jsxIn(value)) return false;
      return this.canBeTemplate(value) && (isCapitalised(declaration.name) || !survey.called.has(declaration.name));
    });
  }

  choose(): TemplateChoice {
    const { file, exports } = this;
    const { program } = file.ast;
    const bare = program.body.flatMap((statement) => {
      const node = statement.type === 'ExpressionStatement' ? withoutTypes(statement.expression) : undefined;
      return node && this.isJsxExpression(node) ? [node] : [];
    });
    const byDefault = exports.get('default');
    if (bare[byDefault ? 0 : 1]) throw file.error('ambiguous-template', bare[byDefault ? 0 : 1]!);
    if (byDefault) return { ...this.follow(byDefault), hasDefault: true };
    if (file.role === 'module' && !bare[0]) return { hasDefault: false };

    const all = this.candidates();
    const locals = new Set(exports.values());
    const exported = all.filter(({ name }) => locals.has(name));
    const isUsed = ({ name, node }: Declaration) =>
      file.references.within(program).some((use) => use.name === name && !use.isExported && !contains(node, use.node));
    const roots =
      all.length === 1 && !bare[0]
        ? all
        : all.filter((declaration) => exported.includes(declaration) || !isUsed(declaration));
    if (bare[0]) {
      if (roots[0]) throw file.error('ambiguous-template', bare[0]);
      return { node: bare[0], hasDefault: false };
    }
    const [first, second] = exported.length ? exported : roots;
    if (first && !second) return { node: this.valueOf(first), name: first.name, hasDefault: false };
    // Several exported components make a library, which is a module like any other.
    const isLibrary = exports.size > 0 && file.role === 'component' && file.options.output !== 'hbs';
    if (isLibrary && (exported.length || !first)) return { hasDefault: false };
    throw second || all[1]
      ? file.error('ambiguous-template', (second ?? all[1]!).node)
      : file.error('no-template', program);
  }
}
