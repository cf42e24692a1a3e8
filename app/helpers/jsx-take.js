export { jsxTake as default } from 'ember-cli-jsx-templates/runtime';
