// What packages that were compiled for React's automatic run time call.
import { DEBUG } from '@glimmer/env';
import { FROM_REACT, jsx as create, type JsxElement } from './-private/elements/element';
import { markWrittenOut } from './-private/elements/written-out';
import './-private/ember/register';
import type { Props } from './-private/values';

export { Fragment } from './-private/elements/element';

/** The development build passes more arguments still, which mean nothing here. */
export function jsxDEV(type: unknown, props: Props, key?: unknown, hasWrittenChildren = false): JsxElement {
  if (DEBUG) markWrittenOut(hasWrittenChildren ? props['children'] : [props['children']]);
  return create(type, props, key, FROM_REACT);
}

export const jsx = (type: unknown, props: Props, key?: unknown): JsxElement => jsxDEV(type, props, key);

export const jsxs = (type: unknown, props: Props, key?: unknown): JsxElement => jsxDEV(type, props, key, true);
