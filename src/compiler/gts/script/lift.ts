// Code that Handlebars cannot say moves to a function of the module, which the template calls with what it needs.
import type { Binding } from '@babel/traverse';
import * as t from '@babel/types';
import { isFunction, withoutTypes } from '../../shared/parse/nodes';
import { type Context, MustRunInOrder } from '../context';
import { call } from '../markup/nodes';
import { nativeEventOf, typeText } from '../types/type-text';
import { type Captures, capturesOf } from './captures';
import { rewrite } from './rewrite';

/** Glint follows the types of only so many arguments through `fn`. */
const MAX_BOUND = 5;

const IMPURE = /\b(Math\.random|Date\.now|performance\.now|crypto\.\w+|console\.\w+)\(|\bnew Date\(\)/;

/** The type parameters of the functions around some code, as far as the new function's text names them. */
function typeParametersFor(text: string, at: t.Node, { file }: Context): string {
  const declared = file
    .pathOf(at)
    .getAncestry()
    .flatMap(({ node }) =>
      isFunction(node) && t.isTSTypeParameterDeclaration(node.typeParameters) ? node.typeParameters.params : [],
    );
  const mentions = (code: string) => declared.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(code));
  const needed = mentions([text, ...mentions(text).map((parameter) => file.textOf(parameter))].join(' '));
  return needed.length && file.keepsTypes ? `<${needed.map((parameter) => file.textOf(parameter)).join(', ')}>` : '';
}

/** Declares `function name(…) { body }`, and returns the call of it. */
export function liftBody(
  at: t.Node,
  names: string[],
  { params, args }: Captures,
  body: string,
  cx: Context,
  type = '',
): string {
  const rest = `(${params.join(', ')})${type && `: ${type}`} {\n${body}\n}`;
  const typeParameters = typeParametersFor(rest, at, cx);
  const code = call(
    cx.draft.declare(at.start!, names, (name) => `function ${name}${typeParameters}${rest}`),
    ...args,
  );
  if (IMPURE.test(body)) cx.draft.note('impure', code.slice(1, -1));
  return code;
}

export function statementsText(statements: t.Node[], { replacements }: Captures, { file, draft }: Context): string {
  return statements
    .map((statement, at) => {
      const previous = statements[at - 1];
      const isNext = previous && file.pathOf(statement).getPrevSibling().node === previous;
      return (
        (isNext ? file.source.slice(previous.end!, statement.start!) : '\n') + rewrite(statement, draft, replacements)
      );
    })
    .join('');
}

/** The type that the place gave to a literal, which would be wider on its own. */
function expectedType(node: t.Node, cx: Context): string {
  const { file } = cx;
  if (!file.keepsTypes) return '';
  const parent = file.parentOf(node);
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id) && t.isTSTypeAnnotation(parent.id.typeAnnotation))
    return file.textOf(parent.id.typeAnnotation.typeAnnotation);
  const attribute = t.isJSXExpressionContainer(parent) && file.parentOf(parent);
  let hasLiteral = false;
  t.traverseFast(node, (part) => void (hasLiteral ||= t.isObjectExpression(part) || isFunction(part)));
  if (
    !hasLiteral ||
    !t.isJSXAttribute(attribute as t.Node) ||
    !/^(Object|Array|Conditional)Expression$/.test(node.type)
  )
    return '';
  const expected = file.checker.expectedTypeOf(file.filename, node);
  const isElement = /^<[a-z]/.test(file.textOf(file.parentOf(attribute as t.Node)));
  return expected && !isElement
    ? typeText(file.checker.ts.getNonNullableType(expected), file).replace(/^(any|\{\})$/, '')
    : '';
}

function isConstant(node: t.Node, { file }: Context): boolean {
  let runsCode = false;
  t.traverseFast(
    node,
    (part) => void (runsCode ||= /^(Call|OptionalCall|New|TaggedTemplate)Expression$/.test(part.type)),
  );
  const isKnown = (reference: t.Node) => file.bindingOf(reference)?.kind === 'module' || t.isJSXIdentifier(reference);
  return !runsCode && file.referencesIn(node).every(isKnown);
}

export function liftExpression(node: t.Node, names: string[], cx: Context): string {
  const captures = capturesOf([node], cx);
  const text = rewrite(node, cx.draft, captures.replacements);
  const type = expectedType(node, cx);
  if (captures.args.length || !isConstant(node, cx) || typeParametersFor(type + text, node, cx))
    return liftBody(node, names, captures, `return (${text});`, cx, type);
  const nouns = names.map((name) => name.replace(/Of$/, ''));
  const parent = cx.file.parentOf(node);
  const moved = t.isVariableDeclarator(parent) ? cx.file.bindingOf(parent.id) : undefined;
  return cx.draft.declare(node.start!, nouns, (name) => `const ${name}${type && `: ${type}`} = ${text};`, moved);
}

/** A parameter that took its type from the place where the function stood. */
function typedParameter(param: t.Node, { replacements }: Captures, { file, draft }: Context): string {
  const text = rewrite(param, draft, replacements);
  const isTyped = t.isAssignmentPattern(param) || ('typeAnnotation' in param && !!param.typeAnnotation);
  return isTyped || !file.keepsTypes
    ? text
    : `${text}: ${typeText(file.typeOf(t.isRestElement(param) ? param.argument : param), file)}`;
}

/** The variable that a function was declared as. */
export function holderOf(node: t.Function, { file }: Context): Binding | undefined {
  const parent = file.pathOf(node).findParent((path) => withoutTypes(path.node) !== node)!.node;
  if (t.isFunctionDeclaration(node)) return file.pathOf(node).parentPath!.scope.getBinding(node.id!.name);
  return t.isVariableDeclarator(parent) ? file.bindingOf(parent.id) : undefined;
}

/** A closure takes what it closed over as its first parameters, which `fn` binds. */
export function liftFunction(node: t.Function, wanted: string[], outer: Context): string {
  if (outer.callers.filter((caller) => caller === node).length > 1) throw new MustRunInOrder();
  const cx = { ...outer, callers: [...outer.callers, node] };
  const { file, draft } = cx;
  const self = holderOf(node, cx);
  const names = self ? [self.identifier.name, ...wanted] : wanted;
  const captures = capturesOf([node], cx, { self });
  const params = node.params.map((param) => typedParameter(param, captures, cx));
  const opening = node.params.map((param, at) => {
    const target =
      file.keepsTypes &&
      t.isObjectPattern(param) &&
      nativeEventOf(file.typeOf(param), file) &&
      file.checker.propertyType(file.typeOf(param), 'target');
    if (!target) return '';
    // Glint's `on` promises nothing about the target, so the pattern moves behind a cast.
    const [event, type] = [draft.freshName('event'), typeText(file.typeOf(param), file)];
    const element = typeText(file.checker.propertyType(file.typeOf(param), 'currentTarget')!, file);
    const pattern = file.source.slice(param.start!, (param as t.ObjectPattern).typeAnnotation?.start ?? param.end!);
    params[at] = `${event}: ${type}`;
    return `const ${pattern} = ${event} as ${type} & Record<'target' | 'currentTarget', ${element}>;\n`;
  });
  const written = rewrite(node.body, draft, captures.replacements);
  const body = `{${opening.join('')}${t.isBlockStatement(node.body) ? written.slice(1) : `\nreturn (${written});\n}`}`;
  const rest = (all: string[]) => `(${all.join(', ')})${node.returnType ? file.textOf(node.returnType) : ''} ${body}`;
  const keyword = `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''}`;

  const ownName = (t.isFunctionExpression(node) && node.id?.name) || self?.identifier.name;
  const callsItself = file.referencesIn(node.body).some(({ name }) => name === ownName);
  if (callsItself || captures.args.length > MAX_BOUND) {
    const inner = ownName
      ? `${keyword} ${ownName}${rest(params)}\nreturn ${ownName};`
      : `return ${keyword} ${rest(params)};`;
    return liftBody(
      node,
      names.map((name) => `${name}For`),
      captures,
      inner,
      cx,
    );
  }
  const text = rest([...captures.params, ...params]);
  const statement = self?.path.getStatementParent()?.node;
  const comments = statement
    ? file.commentsAbove(statement).map((comment) => `${file.source.slice(comment.start, comment.end)}\n`)
    : [];
  const typeParameters = typeParametersFor(text, node, cx);
  const name = draft.declare(
    node.start!,
    names,
    (name) => `${comments.join('')}${keyword} ${name}${typeParameters}${text}`,
    self,
  );
  return captures.args.length ? call(draft.use('fn'), name, ...captures.args) : name;
}
