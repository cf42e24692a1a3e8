import App from './app';
import { run } from './result/run';

// The result's frame loads this same page, and so has the same Ember and the same run time.
if (window.frameElement?.matches('.result iframe')) window.run = run;
else App.create();
