export { div as default } from 'ember-cli-jsx-templates/runtime';
