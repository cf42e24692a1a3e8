export { jsxHandler as default } from 'ember-cli-jsx-templates/runtime';
