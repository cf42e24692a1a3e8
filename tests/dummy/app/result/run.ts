// This runs in the result's frame. Each build gets a new frame, so no timer or broken renderer outlives an edit.
import Application from '@ember/application';
import EmberRouter from '@ember/routing/router';
import Resolver from 'ember-resolver';
import type { Problem, Script } from '../types';
import { appHelpers } from './app-helpers';
import { evaluate } from './evaluate';
import { keepFocusOutside } from './keep-focus';
import { locate } from './locate';

class Router extends EmberRouter {
  location = 'none' as const;
}

/** Starts the scripts as an Ember app of their own, and resolves when it has rendered or failed. */
export async function run(scripts: Script[], onProblem: (problem: Problem) => void): Promise<void> {
  let hasFailed = false;
  function report(error: unknown) {
    // Later errors mostly follow from the first.
    if (hasFailed) return;
    hasFailed = true;
    onProblem({ message: String(error), place: locate((error as Error | undefined)?.stack ?? '', scripts) });
  }
  window.addEventListener('error', (event) => report(event.error ?? event.message));
  window.addEventListener('unhandledrejection', (event) => report(event.reason));
  document.body.className = 'program';
  keepFocusOutside();

  try {
    const modules = { ...appHelpers('playground'), ...evaluate(scripts), 'playground/router': { default: Router } };
    class Program extends Application {
      modulePrefix = 'playground';
      Resolver = Resolver.withModules(modules);
      autoboot = false;
    }
    await Program.create().visit('/', { rootElement: 'body' });
  } catch (error) {
    report(error);
  }
}
