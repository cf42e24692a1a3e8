export { gt as default } from 'ember-cli-jsx-templates/runtime';
