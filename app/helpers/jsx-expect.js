export { jsxExpect as default } from 'ember-cli-jsx-templates/runtime';
