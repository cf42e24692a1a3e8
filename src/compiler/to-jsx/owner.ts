// What the class behind a template says of its values. Only what is certain counts: a type, or a getter's own code.
import type * as t from '@babel/types';
import { CompileError } from '../shared/errors/compile-error';
import { forEachChild, isFunction, staticKey, withoutTypes } from '../shared/parse/nodes';
import { parse } from '../shared/parse/parse';
import { ANY, BOOLEAN, NULLISH, NUMBER, STRING } from './code';

export type Base = 'glimmer' | 'classic' | 'unknown';

export interface Owner {
  source: string;
  base: Base;
  /** Whether it gives its superclass a signature. */
  hasSignature: boolean;
  /** The arguments and blocks that the signature names, if it is in the same file. */
  declared?: Set<string> | undefined;
  memberTypes: Map<string, number>;
  argumentTypes: Map<string, number>;
}

/** Which kind of component a class extends directly. */
export function baseOf(source: string): Base {
  const importedAs = (from: string) => new RegExp(`import\\s+([\\w$]+)[^;]*?from\\s*['"]${from}['"]`).exec(source)?.[1];
  const isExtended = (name: string | undefined) =>
    !!name && new RegExp(`extends\\s+${name}\\s*[{<]|\\b${name}\\.extend\\(\\s*[{)]`).test(source);
  if (isExtended(importedAs('@glimmer/component')) || importedAs('@ember/component/template-only')) return 'glimmer';
  return isExtended(importedAs('@ember/component')) ? 'classic' : 'unknown';
}

const KEYWORD_TYPES: Record<string, number> = {
  TSBooleanKeyword: BOOLEAN,
  TSStringKeyword: STRING,
  TSNumberKeyword: NUMBER,
  TSNullKeyword: NULLISH,
  TSUndefinedKeyword: NULLISH,
};

function typeOfAnnotation(node: t.Node | null | undefined): number {
  if (node?.type === 'TSTypeAnnotation') return typeOfAnnotation(node.typeAnnotation);
  if (node?.type === 'TSUnionType') return node.types.reduce((all, type) => all | typeOfAnnotation(type), 0);
  return node?.type === 'TSLiteralType' ? typeOfExpression(node.literal) : (KEYWORD_TYPES[node?.type ?? ''] ?? ANY);
}

/** Nothing checks a caller in Handlebars, so even a required value may be missing. */
const declaredType = (node: t.Node | null | undefined): number => typeOfAnnotation(node) | NULLISH;

function typeOfExpression(written: t.Node | null | undefined): number {
  const node = written && withoutTypes(written);
  switch (node?.type) {
    case undefined:
    case 'NullLiteral':
      return NULLISH;
    case 'BooleanLiteral':
      return BOOLEAN;
    case 'StringLiteral':
    case 'TemplateLiteral':
      return STRING;
    case 'NumericLiteral':
      return NUMBER;
    case 'Identifier':
      return node.name === 'undefined' ? NULLISH : ANY;
    case 'UnaryExpression':
      return node.operator === '!' ? BOOLEAN : ANY;
    case 'BinaryExpression':
      return /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator) ? BOOLEAN : STRING | NUMBER;
    case 'LogicalExpression':
      return typeOfExpression(node.left) | typeOfExpression(node.right);
    case 'ConditionalExpression':
      return typeOfExpression(node.consequent) | typeOfExpression(node.alternate);
    default:
      return ANY;
  }
}

function typeOfGetter({ returnType, body }: t.ClassMethod): number {
  if (returnType) return declaredType(returnType);
  let type = body.body.at(-1)?.type === 'ReturnStatement' ? 0 : NULLISH;
  const visit = (node: t.Node): void => {
    if (node.type === 'ReturnStatement') type |= typeOfExpression(node.argument);
    else if (!isFunction(node)) forEachChild(node, visit);
  };
  visit(body);
  return type;
}

function typeOfMember(member: t.ClassProperty | t.ClassMethod, base: Base): number {
  // A caller can set any property of a classic component, and a decorator can replace a getter.
  if (member.type === 'ClassMethod')
    return member.kind === 'get' && (member.returnType || (base === 'glimmer' && !member.decorators?.length))
      ? typeOfGetter(member)
      : ANY;
  return declaredType(member.typeAnnotation);
}

class Types {
  constructor(private readonly statements: t.Node[]) {}

  /** The members of a type that is written out in this file. */
  membersOf(node: t.Node | null | undefined): Map<string, t.TSPropertySignature> | undefined {
    if (node?.type === 'TSTypeAnnotation' || node?.type === 'TSTypeAliasDeclaration')
      return this.membersOf(node.typeAnnotation);
    if (node?.type === 'TSTypeReference' && node.typeName.type === 'Identifier') {
      const { name } = node.typeName;
      const others = this.statements.filter(
        (each) => !('id' in each && each.id?.type === 'Identifier' && each.id.name === name),
      );
      return new Types(others).membersOf(this.statements.find((each) => !others.includes(each)));
    }
    const members =
      node?.type === 'TSTypeLiteral'
        ? node.members
        : node?.type === 'TSInterfaceDeclaration' && !node.extends?.length && node.body.body;
    if (!members) return undefined;
    return new Map(
      members.flatMap((each) =>
        each.type === 'TSPropertySignature' ? [[staticKey(each.key, !!each.computed) ?? '', each]] : [],
      ),
    );
  }
}

function readClass(owner: Owner, { body }: t.Program): void {
  const statements = body.map((node) => ('declaration' in node && node.declaration) || node);
  const exported = body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  const name = exported?.type === 'Identifier' ? exported.name : undefined;
  const found = name ? statements.find((node) => node.type === 'ClassDeclaration' && node.id?.name === name) : exported;
  if (found?.type !== 'ClassDeclaration') return;
  for (const member of found.body.body) {
    if ((member.type !== 'ClassProperty' && member.type !== 'ClassMethod') || member.static) continue;
    if (member.type === 'ClassProperty' || member.kind === 'get')
      owner.memberTypes.set(staticKey(member.key, member.computed) ?? '', typeOfMember(member, owner.base));
  }

  const signature = found.superTypeParameters?.params[0];
  owner.hasSignature = !!signature && owner.base !== 'unknown';
  const types = new Types(statements);
  const parts = owner.hasSignature ? types.membersOf(signature) : undefined;
  if (!parts) return;
  const isWhole = ['Args', 'Blocks', 'Element'].some((key) => parts.has(key));
  const part = (key: string) =>
    parts.has(key) ? types.membersOf(parts.get(key)!.typeAnnotation) : new Map<string, t.TSPropertySignature>();
  const [args, blocks] = [isWhole ? part('Args') : parts, part('Blocks')];
  for (const [key, { typeAnnotation }] of args ?? []) owner.argumentTypes.set(key, declaredType(typeAnnotation));
  if (args && blocks && !args.has('Named'))
    owner.declared = new Set([
      ...args.keys(),
      ...[...blocks.keys()].map((key) => (key === 'default' ? 'children' : key)),
    ]);
}

export function readOwner(file: { filename: string; source: string }): Owner {
  const { source } = file;
  const owner: Owner = {
    source,
    base: baseOf(source),
    hasSignature: false,
    memberTypes: new Map(),
    argumentTypes: new Map(),
  };
  try {
    readClass(owner, parse(file).program);
  } catch (error) {
    // A class that cannot be read only tells nothing.
    if (!(error instanceof CompileError)) throw error;
  }
  return owner;
}
