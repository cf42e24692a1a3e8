'use strict';

const { jsxTemplates } = require('./load').load('vite/plugin');

module.exports = jsxTemplates;
module.exports.jsxTemplates = jsxTemplates;
