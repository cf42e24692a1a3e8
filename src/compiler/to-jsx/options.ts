import type { Role } from '../shared/options';

/** The sources of one component. */
export interface ComponentFiles {
  /** Handlebars. */
  template?: string | undefined;
  /** Its class, in JavaScript or TypeScript. */
  script?: string | undefined;
}

/** What the converter asks about the app. Whatever stays unknown is converted in a way that suits any answer. */
export interface App {
  has(kind: 'component' | 'helper', name: string): boolean;
  /** The package that defines a helper, which may be the project itself. */
  providerOf(helper: string): string | undefined;
  dependsOn(name: string): boolean;
  /** Only for a component of the project's own. */
  filesOf(component: string): ComponentFiles | undefined;
}

export interface ToJsxOptions {
  /** The .hbs file, for messages and for the function's name. */
  filename: string;
  role?: Exclude<Role, 'module'>;
  typeScript?: boolean;
  /** Leave out the functions that keep Ember's meaning. */
  plain?: boolean;
  /** If it is left out, all that any Ember accepts is accepted. */
  emberVersion?: string | undefined;
  app?: App;
  /** The class or controller that is the template's `this`. `specifier` imports it from the result. */
  owner?: { filename: string; source: string; specifier: string } | undefined;
}

export const UNKNOWN_APP: App = {
  has: () => false,
  providerOf: () => undefined,
  dependsOn: () => false,
  filesOf: () => undefined,
};
