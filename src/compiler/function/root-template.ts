// The template through which Ember invokes a function. Only here do the caller's blocks and `this` exist.
import type * as t from '@babel/types';
import { repeating } from '../shared/ir';
import { argumentFor, isSegment, PACKAGE } from '../shared/names';
import { printTemplate } from '../shared/print/print';
import { call } from './build';
import type { Module } from './module';

/** How many values pass through a block. */
export const BLOCK_PARAMS = 8;

const PARAMS = Array.from({ length: BLOCK_PARAMS }, (_, index) => `block.p${index}`).join(' ');

function invocation(module: Module, args: string, takesBlocks: boolean, scope: t.Identifier[]): t.Expression {
  const root = module.use('FunctionRoot');
  if (!takesBlocks) {
    const { checks } = module.expectations;
    const helpers = checks.length ? [module.use('jsxExpect', `${PACKAGE}/runtime`)] : [];
    const before = printTemplate({ body: repeating(checks), locals: [] }, module.file, () => helpers[0]!.name);
    return module.precompile(`${before}<${root.name} ${args} />`, [root, ...helpers, ...scope]);
  }
  const { blocks } = module.props;
  const given = ['default=(has-block)', ...blocks.map((name) => `${name}=(has-block "${name}")`)].join(' ');
  const named = blocks.map((name) => `if block.is.${name}}}{{yield ${PARAMS} to="${name}"}}{{else`).join(' ');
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
  const names = { class: module.props.all.map(argumentFor), route: ['model'], test: [] }[of];
  const args = names.filter((name) => isSegment(name) && name !== 'children').map((name) => ` ${name}=@${name}`);
  const hash = args.length ? ` @args={{hash${args.join('')}}}` : '';
  return invocation(module, `@component={{${component.name}}} @self={{this}}${hash}`, of === 'class', [component]);
}

/** The template of the file's function components. Nothing, if the run time's own will do. */
function functionTemplate(module: Module): t.Identifier | undefined {
  if (!module.props.blocks.length) return undefined;
  const build = () => invocation(module, '@component={{this.component}} @args={{this.args}}', true, []);
  return module.hoist('withBlocks', 'functions', build);
}

/** Lets Ember invoke a function, or a class of React's. */
export const register = (value: t.Node, module: Module): t.Expression =>
  call(module.use('component'), value, ...[functionTemplate(module) ?? []].flat());
