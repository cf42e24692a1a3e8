// Which function a tag stands for, through imports, re-exports, `memo` and properties such as `Card.Header`.
import type * as t from '@babel/types';
import ts from 'typescript';
import { isCall, isMember, memberName } from '../../shared/parse/nodes';
import type { Draft } from '../draft';
import type { SourceModule } from '../source-module';
import { type Checker, membersOf } from './checker';

const MAX_STEPS = 30;

function next(node: ts.Node, { ts: checker }: Checker): ts.Node | undefined {
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
    const { parent } = node;
    const isAssigned = ts.isBinaryExpression(parent) && parent.left === node;
    if (isAssigned) return parent.right;
    const symbol = checker.getSymbolAtLocation(node);
    const original = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return original?.valueDeclaration;
  }
  if (ts.isVariableDeclaration(node)) return node.parent.flags & ts.NodeFlags.Const ? node.initializer : undefined;
  if (ts.isPropertyAssignment(node)) return node.initializer;
  if (ts.isBinaryExpression(node))
    return node.operatorToken.kind === ts.SyntaxKind.EqualsToken ? node.right : undefined;
  if (ts.isShorthandPropertyAssignment(node)) {
    const symbol = checker.getShorthandAssignmentValueSymbol(node);
    return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
  }
  if (ts.isCallExpression(node))
    return /\b(memo|forwardRef|asComponent|Object\.assign)$/.test(node.expression.getText())
      ? node.arguments[0]
      : undefined;
  const isWrapper =
    ts.isExportAssignment(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node);
  return isWrapper ? node.expression : undefined;
}

/** A function, known by its place. The parsers agree on where it ends, and on where an arrow function starts. */
export interface Declaration {
  file: string;
  start: number | undefined;
  end: number;
}

const declarationAt = (node: ts.Node): Declaration => ({
  file: node.getSourceFile().fileName,
  start: ts.isArrowFunction(node) ? node.getStart() : undefined,
  end: node.end,
});

export function declarationOf(name: t.Node, file: SourceModule): Declaration | undefined {
  let node = file.checker.nodeOf(file.filename, name);
  for (let step = 0; node && step < MAX_STEPS; step++) {
    if (ts.isFunctionLike(node)) return declarationAt(node);
    node = next(node, file.checker);
  }
  return undefined;
}

/** The file that declares what an import names. */
export function fileOf(name: t.Node, { checker, filename }: SourceModule): string | undefined {
  const node = checker.nodeOf(filename, name);
  return node && next(node, checker)?.getSourceFile().fileName;
}

/** A template is no function, so a file that calls a component cannot convert. */
export function refuseCallOfComponent(node: t.Node, { file, conversion }: Draft): void {
  if (!isCall(node) || !node.loc) return;
  const isMap = isMember(node.callee) && memberName(node.callee) === 'map';
  const callee = isMap ? node.arguments[0] : node.callee;
  const declaration = callee?.type === 'Identifier' && declarationOf(callee, file);
  if (declaration && conversion.componentAt(declaration))
    file.refuse(callee, 'A component that is called as a function', `Write it as a tag: <${callee.name} />.`);
}

/** The functions that a tag may be, by its type, where it is chosen at run time. */
export function possibleDeclarations(name: t.Node, file: SourceModule): Declaration[] {
  return membersOf(file.typeOf(name))
    .flatMap((type) => type.getCallSignatures())
    .flatMap(({ declaration }) => (declaration ? [declarationAt(declaration)] : []));
}
