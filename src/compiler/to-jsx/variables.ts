// `{{#let}}` as `const`, unless that would change how long a helper's instance lasts.
import { type ASTv1 as G, traverse } from '@glimmer/syntax';
import { words } from '../shared/names';
import { ANY, call, type Code } from './code';
import type { Place } from './conversion';
import { expression } from './expressions';
import { arrow, type Child } from './jsx';
import { truthHelper } from './operators';

const STATELESS = words(
  'array component concat fn get has-block has-block-params hash helper if modifier mut readonly unless',
);
const OPERATORS = words('and or not eq not-eq lt lte gt gte is-empty');

export interface Binding {
  written: string;
  value: Code;
  hasState: boolean;
  /** The value is known to be a component. */
  isComponent: boolean;
  /** A name that was chosen for it. */
  text?: string;
}

/** Whether an expression calls a helper that may have an instance. */
export function callsHelper(node: G.Expression, place: Place): boolean {
  let isFound = false;
  traverse(node, {
    SubExpression(inner) {
      isFound ||= !STATELESS.has(place.freeName(inner) ?? '') && !OPERATORS.has(truthHelper(inner, place) ?? '');
    },
  });
  return isFound;
}

export function bindingOf(written: string, node: G.Expression, place: Place): Binding {
  // The compiler evaluates a constant where it is used, which may be in any branch.
  const value = expression(node, place.within('branch'), 'other');
  const isComponent = node.type === 'SubExpression' && place.freeName(node) === 'component';
  return { written, value, isComponent, hasState: callsHelper(node, place) };
}

export function withVariables(bindings: Binding[], place: Place, body: (inside: Place) => Child[]): Child[] {
  const { cx, constants } = place;
  const [inside, variables] = place.declaring(
    bindings.map(({ written, value, text }) => ({
      written,
      text,
      type: value.type || ANY,
      shape: value.shape,
      origin: 'let',
    })),
  );
  const children = body(inside);
  const used = bindings.flatMap((binding, at) =>
    variables[at]!.branches ? { binding, variable: variables[at]! } : [],
  );
  const stateful = used.filter(({ binding }) => binding.hasState);
  const haveState = stateful.length > 0 || inside.constants.haveState;

  if (!(haveState && place.isConditional) && stateful.every(({ variable }) => !variable.branches!.length)) {
    for (const { binding, variable } of used) {
      const { value, isComponent } = binding;
      const tag = variable.isTag && !isComponent ? call(cx.names.use('asComponent'), [value]) : value;
      constants.lines.push(`const ${variable.text} = ${tag.text};`);
    }
    constants.lines.push(...inside.constants.lines);
    constants.haveState ||= haveState;
    return children;
  }
  // A `{{#let}}` that nothing uses may still hold others that need a function.
  const wrappers = used.length
    ? used.map(({ binding, variable }) => [variable.text, binding.value.text])
    : [['_', 'null']];
  return wrappers.reduceRight((inner, [name, value], at): Child[] => {
    const own = at === wrappers.length - 1 ? inside.constants : { ...inside.constants, lines: [] };
    const callback: Child = { kind: 'code', text: arrow([name!], own, cx.print.value(inner)) };
    return [
      {
        kind: 'element',
        tag: cx.names.use('Let'),
        attributes: [`value={${value}}`],
        children: [callback],
        hasState: true,
      },
    ];
  }, children);
}
