'use strict';

const fs = require('node:fs');
const path = require('node:path');

// The package has dist/ and no src/. A checkout runs src/, so that it never runs a stale build.
const isCheckout = fs.existsSync(path.join(__dirname, 'src'));

if (isCheckout) {
  require('ts-node').register({ project: path.join(__dirname, 'tsconfig.json'), scope: true, scopeDir: __dirname });
}

exports.isCheckout = isCheckout;
exports.load = (name) => require(isCheckout ? `./src/${name}` : `./dist/node/src/${name}`);
