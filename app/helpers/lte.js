export { lte as default } from 'ember-cli-jsx-templates/runtime';
