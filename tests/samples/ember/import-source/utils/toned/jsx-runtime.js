import { jsx as plain } from 'ember-cli-jsx-templates/jsx-runtime';
export { Fragment } from 'ember-cli-jsx-templates/jsx-runtime';
export const jsx = (type, { tone, ...props }, key) => plain(type, tone ? { ...props, className: tone } : props, key);
export const jsxs = jsx;
