// The parts of Ember CLI's models that this addon uses. Ember CLI publishes no types.
import type { InputNode } from 'broccoli-node-api';

export type BroccoliTree = InputNode;

export interface Ui {
  writeLine(text: string): void;
  writeWarnLine(text: string): void;
}

export interface Manifest {
  name: string;
  'ember-addon'?: { 'app-js'?: Record<string, string> };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Project {
  root: string;
  pkg: Manifest;
  addons: Addon[];
  isEmberCLIAddon(): boolean;
  config(): { modulePrefix: string };
}

type TreeHook = (this: Addon, tree?: BroccoliTree) => BroccoliTree | undefined;

export interface Addon {
  name: string;
  root: string;
  pkg: Manifest;
  ui: Ui;
  addons: Addon[];
  project: Project;
  parent: Addon | Project;
  app?: { options: Record<string, unknown> };
  options?: Record<string, unknown>;
  treePaths?: Record<string, string>;
  treeForApp?: TreeHook;
  treeForTemplates?: TreeHook;
  _super: Record<string, (this: Addon, ...args: unknown[]) => unknown>;
}

export interface Registry {
  add(
    type: 'template' | 'js',
    plugin: { name: string; ext: string | string[]; toTree(tree: BroccoliTree, ...rest: unknown[]): BroccoliTree },
  ): void;
}
