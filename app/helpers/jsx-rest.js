export { jsxRest as default } from 'ember-cli-jsx-templates/runtime';
