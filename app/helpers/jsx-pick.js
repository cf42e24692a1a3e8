export { jsxPick as default } from 'ember-cli-jsx-templates/runtime';
