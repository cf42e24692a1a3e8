export { optional as default } from 'ember-cli-jsx-templates/runtime';
