'use strict';

const { isCheckout, load } = require('./load');

module.exports = {
  ...load('ember-cli/addon').hooks,

  init(...args) {
    this._super.init.apply(this, args);
    if (isCheckout) this.options = { ...this.options, 'ember-cli-babel': { enableTypeScriptTransform: true } };
    else this.treePaths.addon = 'dist/addon';
  },
};
