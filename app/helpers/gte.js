export { gte as default } from 'ember-cli-jsx-templates/runtime';
