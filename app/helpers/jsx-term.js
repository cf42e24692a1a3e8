export { jsxTerm as default } from 'ember-cli-jsx-templates/runtime';
