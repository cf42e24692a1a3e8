export { style as default } from 'ember-cli-jsx-templates/runtime';
