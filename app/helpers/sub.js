export { sub as default } from 'ember-cli-jsx-templates/runtime';
