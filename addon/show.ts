// `{value}` in a template, and a template as a value. They need Ember 3.28, so they are apart from the other helpers.
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';
import { DEBUG } from '@glimmer/env';
import { curryComponent, isComponent, statefulHelper } from './-private/ember/glimmer';
import { isBlock, isJsx, isList, isNothing, isText, renderer } from './-private/values';

export { templateFunction } from './-private/ember/template-function';

const Items = setComponentTemplate(
  precompileTemplate('{{#each @items key="@identity" as |item|}}{{item}}{{/each}}', { strictMode: true }),
  templateOnly(undefined, 'JsxItems'),
);

const needsRenderer = (value: unknown): boolean => isJsx(value) || isBlock(value);

/** Ember would call a plain function, and print a symbol. */
const isHidden = (value: unknown): boolean =>
  isNothing(value) ||
  typeof value === 'symbol' ||
  (typeof value === 'function' && !isBlock(value) && !isComponent(value));

const flatten = (value: unknown): unknown[] =>
  isList(value) ? Array.from(value).flatMap(flatten) : isHidden(value) ? [] : [value];

/** Gives `{{…}}` something that it shows as React shows the value. */
export const jsxShow = statefulHelper((read, owner) => {
  // Each is made once, so that what it shows keeps its state.
  let asJsx: object | undefined;
  let asItems: object | undefined;
  return () => {
    const value = read();
    if (isText(value)) return value;
    const items = flatten(value);
    if (asJsx || items.some(needsRenderer)) return (asJsx ??= renderer.componentFor!(read, owner));
    if (items.every(isText)) return items.join('');
    if (DEBUG) renderer.checkList?.(value, owner);
    return isList(value) ? (asItems ??= curryComponent(Items, owner, { items: () => flatten(read()) })) : value;
  };
});
