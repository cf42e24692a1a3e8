export { jsxCheckKeys as default } from 'ember-cli-jsx-templates/runtime';
