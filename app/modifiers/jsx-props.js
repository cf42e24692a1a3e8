export { jsxProps as default } from 'ember-cli-jsx-templates/runtime';
