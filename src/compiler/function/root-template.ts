// The template through which Ember invokes a function. Only here do the caller's blocks and `this` exist.
import type * as t from '@babel/types';
import { repeating } from '../shared/ir';
import { ARGUMENT_PREFIX, BLOCK_PARAMS, BLOCK_PREFIX, withoutPrefix, yieldedName } from '../shared/handlebars-names';
import { argumentFor, isSegment, PACKAGE } from '../shared/names';
import { printTemplate } from '../shared/print/print';
import { call } from './build';
import type { Module } from './module';

const PARAMS = Array.from({ length: BLOCK_PARAMS }, (_, index) => `block.p${index}`).join(' ');

function invocation(module: Module, args: string, takesBlocks: boolean, scope: t.Identifier[]): t.Expression {
  const root = module.use('FunctionRoot');
  if (!takesBlocks) {
    const { checks } = module.expectations;
    const helpers = checks.length ? [module.use('jsxExpect', `${PACKAGE}/runtime`)] : [];
    const before = printTemplate({ body: repeating(checks), locals: [] }, module.file, () => helpers[0]!.name);
    return module.precompile(`${before}<${root.name} ${args} />`, [root, ...helpers, ...scope]);
  }
  const blocks = module.props.blocks.map((prop) => {
    const name = withoutPrefix(prop, BLOCK_PREFIX);
    return name ? { key: `jsx-block-${name}`, name: yieldedName(name) } : { key: prop, name: prop };
  });
  const ask = (question: string, prefix = '') => [
    `${prefix}default=(${question})`,
    ...blocks.map(({ key, name }) => `${prefix}${key}=(${question} "${name}")`),
  ];
  const given = [
    ...ask('has-block'),
    ...(module.props.asksForParams ? ask('has-block-params', 'jsx-params-') : []),
  ].join(' ');
  const named = blocks.map(({ key, name }) => `if block.is.${key}}}{{yield ${PARAMS} to="${name}"}}{{else`).join(' ');
  const yields = named ? `{{#${named}}}{{yield ${PARAMS}}}{{/if}}` : `{{yield ${PARAMS}}}`;
  const template = `<${root.name} ${args} @blocks={{hash ${given}}} ...attributes as |block|>${yields}</${root.name}>`;
  return module.precompile(template, [root, ...scope]);
}

/** The template of a class, a route or a test. */
export function rootTemplate(
  module: Module,
  component: t.Identifier,
  of: 'class' | 'route' | 'test' = 'class',
): t.Expression {
  // A classic component has no `this.args`.
  const names = { class: module.props.all.filter((prop) => prop !== 'children'), route: ['model'], test: [] }[of];
  const read = new Set(names.map((prop) => withoutPrefix(prop, ARGUMENT_PREFIX) ?? argumentFor(prop)));
  const args = [...read].filter(isSegment).map((name) => ` ${name}=@${name}`);
  const hash = args.length ? ` @args={{hash${args.join('')}}}` : '';
  return invocation(module, `@component={{${component.name}}} @self={{this}}${hash}`, of === 'class', [component]);
}

/** The template of the file's function components. Nothing, if the run time's own will do. */
function functionTemplate(module: Module): t.Identifier | undefined {
  if (!module.props.blocks.length && !module.props.asksForParams) return undefined;
  const build = () => invocation(module, '@component={{this.component}} @args={{this.args}}', true, []);
  return module.hoist('withBlocks', 'functions', build);
}

/** Lets Ember invoke a function, or a class of React's. */
export const register = (value: t.Node, module: Module): t.Expression =>
  call(module.use('component'), value, ...[functionTemplate(module) ?? []].flat());
