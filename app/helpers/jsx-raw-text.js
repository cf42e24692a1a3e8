export { jsxRawText as default } from 'ember-cli-jsx-templates/runtime';
