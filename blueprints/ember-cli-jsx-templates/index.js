'use strict';

module.exports = require('../../load').load('blueprints/set-up/blueprint').setUp;
