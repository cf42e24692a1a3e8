export { isEmpty as default } from 'ember-cli-jsx-templates/truth-helpers';
