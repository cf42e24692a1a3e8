export { jsxNth as default } from 'ember-cli-jsx-templates/runtime';
