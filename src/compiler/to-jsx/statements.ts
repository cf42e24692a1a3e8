// What stands between tags.
import type { ASTv1 as G } from '@glimmer/syntax';
import { IN_PLACE } from '../shared/handlebars-names';
import { STATEFUL_ELEMENTS } from '../shared/markup/elements';
import { distinct, htmlAttribute } from './attributes';
import { call, type Code, code, isOnly, literal, TEXT } from './code';
import { angleComponent, curlyComponent } from './components';
import type { Place } from './conversion';
import { argumentsOf, expression, invocation, isHelperName } from './expressions';
import { type Child, comment } from './jsx';
import { loop } from './loops';
import { modifiersOf } from './modifiers';
import { askedBlock, blockNameOf, condition, opposite } from './operators';
import { usedAs } from './shapes';
import { hasArguments, isComponentTag, namedArgument, stringOf } from './syntax';
import { bindingOf, withVariables } from './variables';
import { isVerbatim } from './white-space';

const asChild = ({ text }: Code, hasState = false): Child[] => [{ kind: 'code', text, hasState }];

const isSpecialToReact = ({ tag, attributes }: G.ElementNode): boolean =>
  /^(link|meta|noscript|title)$/.test(tag) || attributes.some(({ name }) => name === 'is' || name === 'precedence');

function element(node: G.ElementNode, place: Place): Child {
  const { cx } = place;
  const { tag } = node;
  if (isComponentTag(tag) || place.find(tag)) return angleComponent(node, place);
  if (!/^[a-z][\p{L}\p{N}_-]*$/u.test(tag))
    cx.refuse(node, `JSX cannot spell the tag \`<${tag}>\` here.`, 'Use another tag.');
  const attributes = [
    ...node.comments.map(({ value }) => `\n${comment(value)}\n`),
    ...distinct(node, false).map((each) => htmlAttribute(each, tag, place)),
    ...modifiersOf(node, false, place),
    ...(isSpecialToReact(node) && !cx.survey.inSvg.has(node) ? [IN_PLACE] : []),
  ];
  const [only, second] = node.children;
  const isHtml = only?.type === 'MustacheStatement' && only.trusting && !second && isValue(only, place);
  if (isHtml) attributes.push(`dangerouslySetInnerHTML={{ __html: ${usedAs('text', expression(only, place)).text} }}`);
  const hasState = STATEFUL_ELEMENTS.has(tag) || tag.includes('-') || node.modifiers.length > 0;
  return {
    kind: 'element',
    tag,
    attributes,
    children: isHtml ? [] : statements(node.children, place),
    hasState,
    mark: cx.marks.add(node),
  };
}

function conditional(node: G.BlockStatement, place: Place): Child[] {
  const [subject, extra] = node.params;
  const name = place.freeName(node);
  if (!subject || extra) place.cx.refuse(node, `\`${name}\` takes one value.`, 'Correct the Handlebars.');
  const [first, second] = name === 'if' ? [node.program, node.inverse] : [node.inverse, node.program];
  const isBlank = (block: G.Block | null | undefined) =>
    !block?.body.some((each) => each.type !== 'TextNode' || each.chars);
  // An `unless` keeps its order if another condition follows it.
  const isInverted = isBlank(first) || (name === 'unless' && !!node.inverse?.chained);
  const test = isInverted ? opposite(subject, place) : condition(subject, place);
  const branch = (block: G.Block | null | undefined) =>
    statements(block?.body ?? [], place.within('branch', block === first ? askedBlock(subject, place) : undefined));
  const [then, otherwise] = isInverted ? [branch(second), branch(first)] : [branch(first), branch(second)];
  return [{ kind: 'choice', test, then, otherwise }];
}

/** The `{{#with}}` of Embers before 4.0 is a `let` around an `if`. */
function withBlock(node: G.BlockStatement, place: Place): Child[] {
  const subject = node.params[0] ?? place.cx.refuse(node, '`with` takes one value.', 'Correct the Handlebars.');
  const [written = ' value'] = node.program.blockParams;
  return withVariables([bindingOf(written, subject, place)], place, (inside) => {
    const head = { type: 'VarHead', name: written, original: written, loc: subject.loc };
    const test = condition(
      { type: 'PathExpression', head, tail: [], original: written, loc: subject.loc } as unknown as G.PathExpression,
      inside,
    );
    const otherwise = statements(node.inverse?.body ?? [], place.within('branch'));
    return [{ kind: 'choice', test, then: statements(node.program.body, inside.within('branch')), otherwise }];
  });
}

function inElement(node: G.BlockStatement, place: Place): Child[] {
  const { cx } = place;
  const target = node.params[0] ?? cx.refuse(node, '`in-element` has no target.', 'Correct the Handlebars.');
  const before = namedArgument(node, 'insertBefore');
  if (before && before.type !== 'NullLiteral')
    cx.refuse(before, '`insertBefore` can only be null.', 'Correct the Handlebars.');
  const attributes = [
    `target={${cx.asserted('Element', usedAs('element', expression(target, place))).text}}`,
    ...(before ? [] : ['replace']),
  ];
  const children = statements(node.program.body, place.within('repeating'));
  return [
    { kind: 'element', tag: cx.names.use('InElement'), attributes, children, hasState: true, mark: cx.marks.add(node) },
  ];
}

function block(node: G.BlockStatement, place: Place): Child[] {
  switch (place.freeName(node)) {
    case 'if':
    case 'unless':
      return conditional(node, place);
    case 'each':
    case 'each-in':
      return loop(node, place);
    case 'let': {
      const bindings = node.program.blockParams.map((name, at) =>
        bindingOf(
          name,
          node.params[at] ?? place.cx.refuse(node, `\`${name}\` has no value.`, 'Correct the Handlebars.'),
          place,
        ),
      );
      return withVariables(bindings, place, (inside) => statements(node.program.body, inside));
    }
    case 'with':
      return withBlock(node, place);
    case 'in-element':
    case '-in-element':
      return inElement(node, place);
    default:
      return curlyComponent(node, place);
  }
}

function yielded(node: G.MustacheStatement, place: Place): Child[] {
  const { cx } = place;
  const name = blockNameOf(namedArgument(node, 'to'), place);
  const block = cx.props.block(name);
  const isCalled = name !== 'default' || cx.survey.yields.get(name)! > 0;
  return asChild(
    isCalled
      ? call(
          place.isGiven(name) ? block : `${block}?.`,
          node.params.map((param) => expression(param, place)),
        )
      : code(block),
    true,
  );
}

const STATEMENTS = /^(component|debugger|input|link-to|mount|outlet|partial|textarea|yield)$/;

/** Whether a mustache is known to be a value, and no component. */
function isValue(node: G.MustacheStatement, place: Place): boolean {
  const name = place.freeName(node);
  if (name === undefined) return !hasArguments(node) || node.path.type !== 'PathExpression';
  const { app } = place.cx;
  if (STATEMENTS.test(name) || app.has('component', name)) return false;
  if (node.params.length || app.has('helper', name) || askedBlock(node, place) || /^has-?block/i.test(name))
    return true;
  return !hasArguments(node) && !isHelperName(name, place);
}

function shown(node: G.MustacheStatement, place: Place): Child[] {
  const { cx } = place;
  const text = stringOf(node.path);
  if (text !== undefined && !node.trusting) return text ? asChild(literal(text)) : [];
  const name = place.freeName(node);
  const [test, result, other] = node.params;
  if ((name === 'if' || name === 'unless') && stringOf(result) && !other && !node.trusting) {
    const then = asChild(expression(result!, place));
    return [{ kind: 'choice', test: (name === 'if' ? condition : opposite)(test!, place), then, otherwise: [] }];
  }
  const value = expression(node, place);
  if (node.trusting) return asChild(call(cx.names.use('rawHtml'), [value]));
  if (isOnly(value, TEXT)) return asChild(value);
  return asChild(
    cx.options.plain ? cx.noted('shown', node, usedAs('text', value)) : call(cx.names.use('show'), [value]),
  );
}

function mustache(node: G.MustacheStatement, place: Place): Child[] {
  const { cx } = place;
  const name = place.freeName(node);
  if (isValue(node, place)) return shown(node, place);
  switch (name) {
    case undefined:
      return asChild(invocation(node, place), true);
    case 'yield':
      return yielded(node, place);
    case 'outlet':
      if (node.params.length) return asChild(call(cx.names.use('outlet'), argumentsOf(node, place)), true);
      return [{ kind: 'element', tag: cx.names.use('Outlet'), attributes: [], children: [], hasState: true }];
    case 'mount':
      return asChild(call(cx.names.use('mount'), argumentsOf(node, place)), true);
    case 'partial':
      return cx.refuse(node, 'A partial reads the variables of the template around it.', 'Make it a component.');
    default:
  }
  if (name !== 'debugger' && (STATEMENTS.test(name) || cx.app.has('component', name)))
    return curlyComponent(node, place);
  // Whether it is a helper or a component is left to Ember.
  return asChild(call(cx.names.use('invoke'), [literal(name), ...argumentsOf(node, place)]), true);
}

function statement(node: G.Statement, place: Place): Child[] {
  switch (node.type) {
    case 'TextNode':
      return node.chars ? [{ kind: 'text', text: node.chars, isVerbatim: isVerbatim(node) }] : [];
    case 'ElementNode':
      return [element(node, place)];
    case 'MustacheStatement':
    case 'BlockStatement': {
      const children = node.type === 'BlockStatement' ? block(node, place) : mustache(node, place);
      return children.map((child) =>
        child.kind === 'code' ? { ...child, text: place.cx.marks.add(node) + child.text } : child,
      );
    }
    default:
      return [{ kind: 'comment', text: node.value }];
  }
}

export const statements = (nodes: readonly G.Statement[], place: Place): Child[] =>
  nodes.flatMap((node) => statement(node, place));
