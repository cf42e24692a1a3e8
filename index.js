'use strict';

const { isCheckout, load } = require('./load');

module.exports = {
  ...load('ember-cli/addon').hooks,

  init(...args) {
    this._super.init.apply(this, args);
    this.options = { ...this.options };
    if (isCheckout) this.options['ember-cli-babel'] = { enableTypeScriptTransform: true };
    else this.treePaths.addon = 'dist/addon';
  },
};
