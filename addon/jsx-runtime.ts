// What packages that were compiled for React's automatic run time call.
import { jsx as create, type JsxElement } from './-private/elements/element';
import './-private/renderer/register';
import type { Props } from './-private/values';

export { Fragment } from './-private/elements/element';

/** The development build passes more arguments, which mean nothing here. */
export const jsx = (type: unknown, props: Props, key?: unknown): JsxElement => create(type, props, key);

export { jsx as jsxDEV, jsx as jsxs };
