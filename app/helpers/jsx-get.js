export { jsxGet as default } from 'ember-cli-jsx-templates/runtime';
