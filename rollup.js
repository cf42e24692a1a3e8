'use strict';

const { jsxTemplates } = require('./load').load('rollup/plugin');

module.exports = jsxTemplates;
module.exports.jsxTemplates = jsxTemplates;
