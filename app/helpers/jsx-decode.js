export { jsxDecode as default } from 'ember-cli-jsx-templates/runtime';
