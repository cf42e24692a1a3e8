'use strict';

const { compile, CompileError } = require('./load').load('compiler/index');

module.exports = { compile, CompileError };
