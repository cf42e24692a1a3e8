// The components of a file: the functions that become templates.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type ts from 'typescript';
import { angleBracketName } from '../shared/names';
import { isCall, isCapitalised, isFunction, isTypeWrapper, parametersOf, staticKey } from '../shared/parse/nodes';
import { Contract } from './contract';
import type { SourceModule } from './source-module';
import { isReactDeclaration, membersOf } from './types/checker';

export class Component {
  contract = new Contract(false);
  /** Each `yield` of the latest attempt. */
  placedBlocks: { prop: string; isRoomy: boolean }[] = [];
  /** What stands for `this` in its template. */
  readonly self: string | undefined;
  readonly propsType: ts.Type | undefined;

  constructor(
    readonly file: SourceModule,
    readonly node: t.Function,
    /** The function with the `memo` and `forwardRef` around it. */
    readonly wrapped: NodePath,
    readonly name: string,
  ) {
    if (/(^|\/)app\/templates\/(?!components\/)/.test(file.filename)) this.self = '@controller';
    const [props] = parametersOf(node);
    const pattern = t.isAssignmentPattern(props) ? props.left : props;
    const type = pattern && file.isTypeScript ? file.checker.propsTypeOf(file.filename, pattern) : undefined;
    this.propsType = type?.getProperties().length || type?.isUnion() ? type : undefined;
  }

  get hasComparison(): boolean {
    const { node } = this.wrapped;
    return isCall(node) && node.arguments.length > 1;
  }

  /** Whether another file can call it. */
  get isExported(): boolean {
    const { wrapped, file, name } = this;
    const uses = [wrapped, ...(file.scope.getBinding(name)?.referencePaths ?? [])];
    return uses.some((path) => !path.getFunctionParent() && !!path.find((above) => above.isExportDeclaration()));
  }

  typeOfProp(name: string): ts.Type | undefined {
    const { propsType, file } = this;
    return (
      propsType &&
      membersOf(propsType)
        .map((type) => file.checker.propertyType(type, name))
        .find(Boolean)
    );
  }

  /** Whether a caller can pass this prop. */
  mayGet(name: string): boolean {
    return !this.propsType || !!this.typeOfProp(name) || this.contract.passed.has(name);
  }

  /** The props that its type declares, less HTML's attributes, and those that callers pass. */
  allProps(): string[] {
    const declared = (this.propsType ? membersOf(this.propsType) : [])
      .flatMap((type) => type.getProperties())
      .filter(isOwnProp)
      .map(({ name }) => name);
    const { named, passed } = this.contract;
    return [...new Set([...declared, ...named, ...passed.keys()])].filter((name) => !name.endsWith('()'));
  }

  parameterCount(prop: string): number {
    const type = this.typeOfProp(prop);
    const [signature] = type ? membersOf(type).flatMap((member) => member.getCallSignatures()) : [];
    return signature?.parameters.length ?? 2;
  }
}

export const isOwnProp = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((declaration) => !isReactDeclaration(declaration.getSourceFile().fileName));

const isWrapper = (node: t.Node, file: SourceModule) =>
  isTypeWrapper(node) || (isCall(node) && /^(memo|forwardRef|asComponent)$/.test(file.reactNameOf(node.callee) ?? ''));

function outermost(path: NodePath, file: SourceModule): NodePath {
  const isInside = isWrapper(path.parent, file) && (path.key === 0 || path.key === 'expression');
  return isInside ? outermost(path.parentPath!, file) : path;
}

/** `UserCard`, for `user-card/index.tsx`. */
function nameOfFile({ filename }: SourceModule): string {
  const base = filename.replace(/(\/(index|template))?\.\w+$/, '').replace(/.*\//, '');
  return t
    .toIdentifier(angleBracketName(base))
    .replace(/^_?./, (first) => (isCapitalised(first) ? first : `The${first}`));
}

function nameOf({ node, parent }: NodePath, inner: t.Function): string | undefined {
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id)) return parent.id.name;
  if (t.isObjectProperty(parent) && parent.value === node) return staticKey(parent.key, parent.computed);
  if (t.isAssignmentExpression(parent) && t.isMemberExpression(parent.left))
    return staticKey(parent.left.property, parent.left.computed);
  return 'id' in inner ? inner.id?.name : undefined;
}

/** `isTag` says whether some tag, in any file, may be this function. */
export function findComponents(file: SourceModule, isTag: (node: t.Function) => boolean): Component[] {
  const found: Component[] = [];
  const visit = (node: t.Node) => {
    if (!isFunction(node) || t.isMethod(node) || file.pathOf(node).getFunctionParent()) return;
    const wrapped = outermost(file.pathOf(node), file);
    const name = nameOf(wrapped, node);
    const isDefault = t.isExportDefaultDeclaration(wrapped.parent) || (!!name && file.defaultExport === name);
    const expected = file.checker.expectedTypeOf(file.filename, wrapped.node);
    const isExpected = !!expected && membersOf(expected).some((type) => type.symbol?.name === 'FunctionComponent');
    const isNamedSo = isDefault
      ? /(^|\/)(components|templates)\/|\/template\./.test(file.filename) || isCapitalised(name ?? '')
      : isCapitalised(name ?? '') && file.hasJsx(node);
    if (!isNamedSo && !isExpected && !isTag(node)) return;
    const isOwnName =
      name &&
      (isCapitalised(name) || !isDefault || t.isVariableDeclarator(wrapped.parent) || t.isFunctionDeclaration(node));
    found.push(new Component(file, node, wrapped, isOwnName ? name : nameOfFile(file)));
  };
  t.traverseFast(file.ast.program, visit);
  return found;
}
