#!/usr/bin/env node
'use strict';

require('./load').load('blueprints/set-up/command-line').main(process.argv.slice(2));
