export { jsxGlobal as default } from 'ember-cli-jsx-templates/runtime';
