'use strict';

const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');
const withListings = require('./tests/dummy/lib/with-listings');

module.exports = function (defaults) {
  return new EmberAddon(defaults, { tests: false, trees: { app: withListings('tests/dummy/app') } }).toTree();
};
