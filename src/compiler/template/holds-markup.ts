import type { Closure, Value } from './values';

function closureHoldsMarkup({ node, cx }: Closure): boolean {
  const { outline, file } = cx.unit;
  if (file.survey.jsxIn(node)) return true;
  return file.references.within(node).some(({ name }) => {
    const variable = cx.scope.find(name);
    if (!variable) return outline.isInlined(cx.scope.outer.find(name));
    return variable.value
      ? holdsMarkup(cx.assigned.get(variable) ?? variable.value)
      : !!file.survey.jsxIn(variable.node);
  });
}

/** Whether a value has JSX or a block in it, and so cannot be handed to JavaScript. */
export function holdsMarkup(value: Value): boolean {
  if (value.kind === 'markup' || value.kind === 'children') return true;
  if (value.kind === 'plain' || value.kind === 'props' || value.kind === 'builtin') return false;
  if (value.hasMarkup === undefined) {
    // Functions may refer to each other.
    value.hasMarkup = false;
    if (value.kind === 'choice') value.hasMarkup = holdsMarkup(value.then) || holdsMarkup(value.otherwise);
    else if (value.kind === 'list') value.hasMarkup = value.items.some(holdsMarkup);
    else if (value.kind === 'struct') value.hasMarkup = [...value.fields.values()].some(holdsMarkup);
    else if (value.kind === 'closure') value.hasMarkup = closureHoldsMarkup(value);
  }
  return value.hasMarkup;
}
