export { jsxOp as default } from 'ember-cli-jsx-templates/runtime';
