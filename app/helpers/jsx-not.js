export { jsxNot as default } from 'ember-cli-jsx-templates/runtime';
