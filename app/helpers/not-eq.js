export { notEq as default } from 'ember-cli-jsx-templates/runtime';
