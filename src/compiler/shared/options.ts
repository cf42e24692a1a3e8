/**
 * What a module's default export is: a component, the bare template of a route or of a paired class,
 * or nothing in particular (a test, a utility).
 */
export type Role = 'component' | 'route' | 'paired' | 'module';

export interface ResolverName {
  kind: 'component' | 'helper';
  /** As in the file system: `ui/fancy-button`. */
  name: string;
}

export interface CompileOptions {
  filename: string;
  output?: 'auto' | 'hbs' | 'module';
  /** The latest Ember, if left out. */
  emberVersion?: string;
}

/** What the builds and the blueprint know about a file. Private. */
export interface HostOptions extends CompileOptions {
  role?: Role;
  /** Ecosystem names that someone else defines in this app, so that their meaning is unknown. */
  foreignHelpers?: readonly string[];
  /** What the file asks Ember for and the app is known to lack, such as `helpers/format-date`. */
  missingNames?: readonly string[];
  /** The app's resolver cannot find this addon's helpers. */
  standalone?: boolean;
  /** The result is run, and not read, so it calls whatever helpers make it behave most like React. */
  isBuild?: boolean;
  /** Errors at run time should say where they come from. */
  isDevelopment?: boolean;
  /** Embroider has only the helpers and modifiers that are imported, so a function imports those that it names. */
  hasVirtualModules?: boolean;
  /** Nobody will read a source map. */
  omitsMap?: boolean;
  /** Indent the template and keep its comments. */
  readable?: boolean;
  /** Print what a person would have written, and not what is exact. `mathHelpers` are those that the app has. */
  plain?: { mathHelpers: readonly string[] };
  /** Lets an import become a name that the resolver finds. */
  resolveImport?: (specifier: string, imported: string) => ResolverName | undefined;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface CompileResult {
  kind: 'hbs' | 'module';
  code: string;
  map?: SourceMap;
}

export interface PlainResult {
  /** Where Ember's meaning can differ, as keys of `NOTES`. `locatePlaces` finds each place in the text. */
  notes: { kind: string; place: number }[];
  /** The helpers and modifiers that it calls, apart from Ember's own. */
  helpers: string[];
}

export interface HostResult extends CompileResult {
  plain?: PlainResult;
  /** Other names under which the source exports its template. */
  aliases: string[];
  /** For Handlebars whose component is to be a function: that function's name. */
  functionName?: string;
  /** That function's callers can render its children themselves. */
  wrapsChildren?: boolean;
}

export const MODULES_VERSION = '3.28';

export function emberIsAtLeast(version: string | undefined, wanted: string): boolean {
  const [, major, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version ?? '') ?? [];
  if (major === undefined) return true;
  const [wantedMajor, wantedMinor] = wanted.split('.').map(Number) as [number, number];
  return Number(major) === wantedMajor ? Number(minor) >= wantedMinor : Number(major) > wantedMajor;
}
