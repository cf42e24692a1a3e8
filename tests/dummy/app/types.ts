// What the page, the compiler's worker and the result's frame say to each other.

export interface SourceFile {
  /** The path below `app/`, such as `components/card.tsx`. */
  name: string;
  source: string;
}

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Problem {
  message: string;
  place?: Place;
}

/** What the addon makes of a file, for reading. A file without JSX is left `unchanged`. */
export interface Listing {
  kind: 'hbs' | 'module' | 'unchanged';
  code: string;
}

/** A file as CommonJS, ready to run. */
export interface Script {
  name: string;
  code: string;
  /** Leads from `code` back to the source. A template has none. */
  mappings?: string;
}

export interface Build {
  listings: Record<string, Listing>;
  problems: Problem[];
  /** Complete only if there are no problems. */
  scripts: Script[];
}

/** A template to convert to JSX. */
export interface Handlebars extends SourceFile {
  isPlain: boolean;
  isTyped: boolean;
}

export interface Conversion {
  /** Absent if there is a problem. */
  code?: string;
  /** Where a plain conversion can differ. */
  notes: string[];
  problems: Problem[];
}
