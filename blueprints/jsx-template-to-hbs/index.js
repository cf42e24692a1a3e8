'use strict';

module.exports = require('../../load').load('blueprints/convert/blueprint').convert;
