'use strict';

const path = require('node:path');
const Plugin = require('broccoli-plugin');
const esbuild = require('esbuild');

const worker = (file) => path.join(__dirname, '../worker', file);

/** Bundles the addon's compiler, Babel and Ember's template compiler as one script for a web worker. */
module.exports = class CompilerBundle extends Plugin {
  constructor(environment) {
    super([worker('.')]);
    this.mode = environment === 'production' ? 'production' : 'development';
  }

  async build() {
    await esbuild.build({
      entryPoints: [worker('index.ts')],
      outfile: path.join(this.outputPath, 'assets/compiler.js'),
      bundle: true,
      minify: true,
      // Templates must be compiled for the same build of Ember that renders them.
      conditions: [this.mode],
      // Babel asks for these parts of Node.
      alias: { path: 'path-browserify', assert: worker('node/assert.js') },
      inject: [worker('node/process.js')],
      logLevel: 'error',
    });
  }
};
