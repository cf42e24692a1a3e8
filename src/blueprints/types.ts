import type { Project, Ui } from '../ember-cli/types';

/** What Ember CLI hands to a blueprint: its own fields, the flags, and the settings of .ember-cli. */
export interface BlueprintOptions {
  project: Project;
  ui: Ui;
  /** The blueprint's name, then the words that are not flags. */
  args: string[];
  entity: { name?: string };
  dryRun?: boolean;
  taskOptions?: { lintFix?: boolean };
  [flag: string]: unknown;
}
