export { jsxFlag as default } from 'ember-cli-jsx-templates/runtime';
