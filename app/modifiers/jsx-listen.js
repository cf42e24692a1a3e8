export { jsxListen as default } from 'ember-cli-jsx-templates/runtime';
