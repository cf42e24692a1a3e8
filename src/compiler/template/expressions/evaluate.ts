import type * as t from '@babel/types';
import { needsJavaScript } from '../../shared/compilation';
import { isTypeWrapper } from '../../shared/parse/nodes';
import { isTruthy } from '../conditions';
import type { Context } from '../context';
import { rowsOrElse } from '../handlebars/rows';
import { choose, constant, type Value } from '../values';
import { closure, identifier, THIS } from '../variables';
import { chain } from './chains';
import { arrayLiteral, bigIntLiteral, numberLiteral, objectLiteral, templateLiteral } from './literals';
import { binary, logical, unary } from './operators';

const JAVASCRIPT_ONLY: Partial<Record<t.Node['type'], string>> = {
  NewExpression: '`new`',
  RegExpLiteral: 'A regular expression',
  TaggedTemplateExpression: 'A tagged template',
  ClassExpression: 'A class',
};

export function evaluate(node: t.Node, cx: Context): Value {
  const { file } = cx.unit;
  file.spend(node);
  switch (node.type) {
    case 'JSXElement':
    case 'JSXFragment':
      return { kind: 'markup', node, cx };
    case 'Identifier':
      return identifier(node, cx);
    case 'ThisExpression':
      return THIS;
    case 'StringLiteral':
    case 'BooleanLiteral':
      return constant(node.value);
    case 'NullLiteral':
      return constant(null);
    case 'NumericLiteral':
      return numberLiteral(node.value);
    case 'BigIntLiteral':
      return bigIntLiteral(node);
    case 'TemplateLiteral':
      return templateLiteral(node, cx);
    case 'ArrayExpression':
      return arrayLiteral(node, cx);
    case 'ObjectExpression':
      return objectLiteral(node, cx);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'CallExpression':
    case 'OptionalCallExpression':
      return chain(node, cx);
    case 'UnaryExpression':
      return unary(node, cx);
    case 'BinaryExpression':
      return binary(node, cx);
    case 'LogicalExpression':
      return logical(node.operator, evaluate(node.left, cx), () => evaluate(node.right, cx), node, cx);
    case 'ConditionalExpression':
      return (
        rowsOrElse(node, cx) ??
        choose(isTruthy(evaluate(node.test, cx), cx), evaluate(node.consequent, cx), evaluate(node.alternate, cx), node)
      );
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return closure(node, cx);
    case 'SequenceExpression': {
      const effect = node.expressions.slice(0, -1).find(({ type }) => !/^(Identifier|\w+Literal)$/.test(type));
      if (effect) throw file.error('side-effect', effect);
      return evaluate(node.expressions.at(-1)!, cx);
    }
    default:
      return isTypeWrapper(node)
        ? evaluate(node.expression, cx)
        : needsJavaScript(node, JAVASCRIPT_ONLY[node.type] ?? 'This expression');
  }
}
