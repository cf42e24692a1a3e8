export { jsxShow as default } from 'ember-cli-jsx-templates/show';
