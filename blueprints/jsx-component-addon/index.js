'use strict';

module.exports = require('../../load').load('blueprints/component').reExport;
