export { jsxControlledAt as default } from 'ember-cli-jsx-templates/runtime';
