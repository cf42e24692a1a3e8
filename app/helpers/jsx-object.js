export { jsxObject as default } from 'ember-cli-jsx-templates/runtime';
