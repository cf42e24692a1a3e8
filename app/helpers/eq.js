export { eq as default } from 'ember-cli-jsx-templates/runtime';
