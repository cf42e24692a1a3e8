export { jsxAttr as default } from 'ember-cli-jsx-templates/runtime';
