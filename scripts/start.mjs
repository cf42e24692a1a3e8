// Serves the playground. Arguments go to `ember serve`.
import { bin, ensureDependencies, run } from './setup.mjs';

ensureDependencies();
run(process.execPath, [bin('ember-cli/bin/ember'), 'serve', ...process.argv.slice(2)], { stdio: 'inherit' });
