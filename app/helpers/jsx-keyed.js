export { jsxKeyed as default } from 'ember-cli-jsx-templates/runtime';
