export { jsxTruthy as default } from 'ember-cli-jsx-templates/runtime';
