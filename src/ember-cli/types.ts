// The parts of Ember CLI's models that this addon uses. Ember CLI publishes no types.
import type { InputNode } from 'broccoli-node-api';
import type { Manifest as AnyManifest } from '../project/packages';

export type BroccoliTree = InputNode;

export interface Ui {
  writeLine(text: string): void;
  writeWarnLine(text: string): void;
}

type Manifest = AnyManifest & { name: string };

export interface Project {
  root: string;
  pkg: Manifest;
  addons: Addon[];
  isEmberCLIAddon(): boolean;
  config(): { modulePrefix: string; podModulePrefix?: string };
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
  moduleName?(): string;
  import(file: string): void;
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
