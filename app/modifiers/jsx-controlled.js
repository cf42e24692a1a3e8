export { jsxControlled as default } from 'ember-cli-jsx-templates/runtime';
