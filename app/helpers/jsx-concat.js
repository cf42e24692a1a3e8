export { jsxConcat as default } from 'ember-cli-jsx-templates/runtime';
