// The `{{#if}}` around a template, whose other branch invokes the version that an edit brings.
import { preprocess, traverse } from '@glimmer/syntax';
import { BLOCK_PARAMS, yieldedName } from '../../compiler/shared/handlebars-names';
import type { Role } from '../../compiler/shared/options';

/** A caller may give any of them or not, and each choice needs an invocation of its own. */
const MOST_BLOCKS = 4;

const PARAMS = Array.from({ length: BLOCK_PARAMS }, (_, index) => `p${index}`).join(' ');
const TAG = 'JsxReplacement';

/** The blocks that a template's replacement gets: its children, and those that it names itself. */
export function blocksIn(template: string): string[] {
  const names = new Set(['default']);
  traverse(preprocess(template), {
    MustacheStatement({ path, hash }) {
      const to = hash.pairs.find(({ key }) => key === 'to')?.value;
      if (path.type === 'PathExpression' && path.original === 'yield' && to?.type === 'StringLiteral')
        names.add(to.value === 'inverse' ? 'else' : to.value);
    },
  });
  return [...names].slice(0, MOST_BLOCKS);
}

function invocation([name, ...undecided]: string[], given: string[] = []): string {
  if (name === undefined) {
    const blocks = given.map(
      (each) => `<:${each} as |${PARAMS}|>{{yield ${PARAMS} to="${yieldedName(each)}"}}</:${each}>`,
    );
    return `<${TAG} ...attributes${given.length ? `>${blocks.join('')}</${TAG}>` : ' />'}`;
  }
  const [withIt, without] = [invocation(undecided, [...given, name]), invocation(undecided, given)];
  return `{{#if (has-block "${yieldedName(name)}")}}${withIt}{{else}}${without}{{/if}}`;
}

const SURROUNDINGS: Record<Role, string> = {
  route: ' self=this route=(hash model=@model controller=@controller)',
  paired: ' self=this',
  component: '',
  module: '',
};

/** `helper` is the variable that holds the version's `replacement`. */
export function guard(template: string, role: Role, blocks: string[], helper: string): string {
  const replaced = role === 'route' ? `<${TAG} />` : invocation(blocks);
  const either = `{{#if ${TAG}}}${replaced}{{else}}${template}{{/if}}`;
  return `{{#let (${helper} (hash${SURROUNDINGS[role]})) as |${TAG}|}}${either}{{/let}}`;
}
