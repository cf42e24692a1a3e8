'use strict';

const mergeTrees = require('broccoli-merge-trees');
const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');
const CompilerBundle = require('./tests/dummy/lib/compiler-bundle');
const ExampleSources = require('./tests/dummy/lib/example-sources');

module.exports = function (defaults) {
  const app = new EmberAddon(defaults, {
    tests: false,
    // index.html starts either the playground or the reader's program.
    autoRun: false,
    'ember-cli-babel': { enableTypeScriptTransform: true },
    // ember-auto-import cannot read what webpack's minifier prints. See docs/compatibility.md.
    autoImport: { webpack: { optimization: { minimize: false } } },
    trees: { app: mergeTrees(['tests/dummy/app', new ExampleSources(['tests/dummy/examples'])]) },
  });
  return app.toTree([new CompilerBundle(app.env)]);
};
