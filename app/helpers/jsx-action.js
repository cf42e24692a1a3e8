export { jsxAction as default } from 'ember-cli-jsx-templates/runtime';
