// Before anything else: every template that is not written as a function becomes one.
import * as t from '@babel/types';
import {
  type Call,
  findOutsideFunctions,
  forEachChild,
  forEachNode,
  isCall,
  isClass,
  isFunction,
  isMember,
  withoutTypes,
} from '../shared/parse/nodes';
import { call, inner, morph } from './build';
import { classAsFunction } from './classes';
import { markRivals } from './jsx/rivals';
import type { Module } from './module';
import { spellingOf } from './prop-names';
import { rootTemplate } from './root-template';

/** The outline knows the nodes of the first parse. */
const isSame = (a: t.Node, b: t.Node | undefined): boolean =>
  a.start === b?.start && a.end === b?.end && a.type === b?.type;

function asFunction(expression: t.Node, { file }: Module): void {
  const awaited = findOutsideFunctions(expression, t.isAwaitExpression);
  if (awaited) throw file.error('await-in-template', awaited);
  morph(expression, t.arrowFunctionExpression([], inner(expression) as t.Expression));
}

/** `render(<Card />)` renders a template, whose `this` is the test's. */
function prepareTest(node: Call, module: Module): void {
  const { outline, file } = module;
  const [rendered] = node.arguments;
  if (!rendered || node.callee.type !== 'Identifier' || !file.survey.jsxIn(rendered)) return;
  const { source, imported } = outline.imports.sourceOf(outline.scope.find(node.callee.name)) ?? {};
  if (source !== '@ember/test-helpers' || imported !== 'render') return;
  if (!isFunction(withoutTypes(rendered))) asFunction(rendered, module);
  module.testTemplates.add(withoutTypes(rendered));
  module.later(() => {
    const component = t.identifier(module.freshName('Test'));
    node.arguments[0] = call(t.arrowFunctionExpression([component], rootTemplate(module, component, 'test')), rendered);
  });
}

function mayBeComponent(node: t.Function, parent: t.Node, { file }: Module): boolean {
  const isCallback = isCall(parent) && isMember(parent.callee) && spellingOf(parent.callee.object) !== 'React';
  return !isCallback && !t.isJSXExpressionContainer(parent) && !!file.survey.jsxIn(node);
}

export function prepare(module: Module): void {
  const { outline, ast, file } = module;
  const { choice, sites } = outline;
  const visit = (node: t.Node, parent: t.Node): void => {
    forEachChild(node, (child) => visit(child, node));
    if (isCall(node)) prepareTest(node, module);
    module.props.note(node, isFunction(node) && mayBeComponent(node, parent, module));
    const isTemplate = isSame(node, choice.node);
    if (isClass(node) && sites.some(({ classNode, keepsClass }) => !keepsClass && isSame(node, classNode))) {
      classAsFunction(node, module);
    }
    // Where no template is looked for, `export default <b />` exports a value.
    if (isTemplate && !isFunction(node) && !isClass(node) && !(file.role === 'module' && choice.hasDefault))
      asFunction(node, module);
    if (isTemplate) module.template = node;
  };
  visit(ast.program, ast);
  forEachNode(ast.program, (node) => markRivals(node, module));

  const bare = ast.program.body.find(
    (node) => t.isExpressionStatement(node) && withoutTypes(node.expression) === module.template,
  );
  if (bare) morph(bare, t.exportDefaultDeclaration((bare as t.ExpressionStatement).expression));
}
