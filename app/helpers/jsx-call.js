export { jsxCall as default } from 'ember-cli-jsx-templates/runtime';
