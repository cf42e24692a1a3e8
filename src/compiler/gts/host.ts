/** What the converter must know of the project. */
export interface Host {
  root: string;
  /** The names under which the project imports its own folders, such as `{ 'my-app': 'app' }`. */
  aliases: Record<string, string>;
  emberVersion: string | undefined;
  /** False for .gjs, which erases the types. */
  keepsTypes: boolean;
  /** Whether the project's `<template>` leaves out the line breaks at its ends. Earlier releases show them. */
  trimsTemplates: boolean;
  hasPackage(name: string): boolean;
  /** The module from which a file can import what Ember's resolver finds under a name. */
  moduleFor(kind: 'component' | 'helper' | 'modifier', name: string, importer: string): string | undefined;
}
