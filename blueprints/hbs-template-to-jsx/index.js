'use strict';

module.exports = require('../../load').load('blueprints/to-jsx/blueprint').toJsx;
