export { mult as default } from 'ember-cli-jsx-templates/runtime';
