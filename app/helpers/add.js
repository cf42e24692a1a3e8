export { add as default } from 'ember-cli-jsx-templates/runtime';
