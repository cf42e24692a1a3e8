export { jsxOn as default } from 'ember-cli-jsx-templates/runtime';
