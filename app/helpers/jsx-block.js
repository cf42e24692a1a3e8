export { jsxBlock as default } from 'ember-cli-jsx-templates/runtime';
