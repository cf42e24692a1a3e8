export { lt as default } from 'ember-cli-jsx-templates/runtime';
