'use strict';

const fs = require('node:fs');
const path = require('node:path');
const Plugin = require('broccoli-plugin');
const walkSync = require('walk-sync');

/** Writes example-sources.js, which holds the text of each example's files. */
module.exports = class ExampleSources extends Plugin {
  build() {
    const [examples] = this.inputPaths;
    const filesIn = (folder) =>
      walkSync(folder, { directories: false }).map((name) => ({
        name,
        source: fs.readFileSync(path.join(folder, name), 'utf8'),
      }));
    const sources = Object.fromEntries(fs.readdirSync(examples).map((id) => [id, filesIn(path.join(examples, id))]));
    fs.writeFileSync(path.join(this.outputPath, 'example-sources.js'), `export default ${JSON.stringify(sources)};`);
  }
};
