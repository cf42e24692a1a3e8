export { jsxAt as default } from 'ember-cli-jsx-templates/runtime';
