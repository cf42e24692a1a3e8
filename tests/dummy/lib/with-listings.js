'use strict';

const fs = require('node:fs');
const path = require('node:path');
const mergeTrees = require('broccoli-merge-trees');
const Plugin = require('broccoli-plugin');
const { load } = require('../../../load');

/** The templates that a module carries, or all of a .hbs file. */
function handlebarsOf({ kind, code }) {
  if (kind === 'hbs') return code;
  return [...code.matchAll(/precompileTemplate_\$\(("(?:[^"\\]|\\.)*")/g)]
    .map(([, text]) => JSON.parse(text))
    .join('\n\n');
}

/** Writes listings.js: each example's source, and what the compiler makes of it. */
class Listings extends Plugin {
  build() {
    const { compileFile } = load('compiler/compile');
    const folder = path.join(this.inputPaths[0], 'components/examples');
    const listings = fs.readdirSync(folder).map((filename) => {
      const source = fs.readFileSync(path.join(folder, filename), 'utf8');
      const result = compileFile(source, { filename, readable: true });
      return [filename, { source, kind: result.kind, handlebars: handlebarsOf(result) }];
    });
    fs.writeFileSync(
      path.join(this.outputPath, 'listings.js'),
      `export default ${JSON.stringify(Object.fromEntries(listings))};`,
    );
  }
}

module.exports = (app) => mergeTrees([app, new Listings([app])]);
