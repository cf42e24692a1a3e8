export { mod as default } from 'ember-cli-jsx-templates/runtime';
