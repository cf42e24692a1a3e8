export { jsxMethod as default } from 'ember-cli-jsx-templates/runtime';
