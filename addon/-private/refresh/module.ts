// One version of a file that the dev server has compiled. It takes the place of the one before, where it can.
import { DEBUG } from '@glimmer/env';
import { type TemplateFunction, templateFunction, type Traits } from '../ember/template-function';
import { applyEdits } from './apply';
import { familyOf, isTemplate, type Library, loaded } from './families';
import { type Latest, templateOnlyModel, Version } from './replacement';

type Exports = Record<string, unknown>;

/** Vite's `import.meta.hot`. */
interface HotContext {
  data: { file?: File };
  invalidate(): void;
}

/** What lasts from one version to the next. */
interface File extends Latest {
  /** The last two that ran to their end. */
  running?: HotModule;
  before?: HotModule;
}

interface Settings {
  id: string;
  /** Its default export is the template of a class or a route. */
  isBare: boolean;
  /** The named blocks that its template passes on to a later one. */
  blocks?: string[];
  /** What its bare template passes to its function, if it has one. */
  root?: string;
}

/** An edit of a hook runs several modules again, and they are shown together. */
const WAIT = 16;

const edited = new Set<Version>();
let timer: ReturnType<typeof setTimeout> | undefined;

function applySoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const versions = [...edited];
    edited.clear();
    if (!applyEdits(versions)) location.reload();
  }, WAIT);
}

export class HotModule {
  readonly version: Version;
  private readonly file: File;
  private exports: Exports = {};

  /** It comes first in its module, so that an edit can mend a module that throws. */
  constructor(
    private readonly context: HotContext,
    private readonly library: Library,
    private readonly settings: Settings,
  ) {
    loaded.library = library;
    this.file = context.data.file ??= {};
    this.version = new Version(this.file, settings.blocks);
  }

  /** What react-refresh's Babel plugin calls. */
  readonly register = (type: unknown, name: string): void => this.library.register(type, `${this.settings.id} ${name}`);

  /** Vite calls the last version's, with the exports of the next. It has none if that failed to load. */
  readonly accept = (exports: Exports | undefined): void => exports && this.file.running!.takeOver();

  templateFunction(name: string, traits?: Traits): TemplateFunction {
    return templateFunction(name, traits, templateOnlyModel);
  }

  /** Exports are registered first, so that one whose function is renamed stays in its family. */
  finish(exports: Exports): void {
    const { file } = this;
    this.exports = exports;
    this.version.exported = exports['default'];
    [file.before, file.running] = [file.running, this];
    for (const [name, value] of Object.entries(exports)) if (this.isComponent(value)) this.register(value, name);
  }

  private isComponent(value: unknown): boolean {
    return isTemplate(value) || this.library.isLikelyComponentType(value);
  }

  /** From one function to the next, the reconciler does it all. */
  private isInvokedLike(last: HotModule): boolean {
    const { isBare, root } = this.settings;
    if (isBare) return root !== undefined && root === last.settings.root;
    return [last, this].every(({ exports }) => !isTemplate(exports['default']));
  }

  /** Those who import it still have the last version's exports, which is right only for components and constants. */
  private suitsImportersOf({ exports }: HotModule): boolean {
    const isKept = ([name, old]: [string, unknown]) =>
      (this.settings.isBare && old === exports['default']) ||
      (this.isComponent(old) ? familyOf(old) === familyOf(this.exports[name]) : Object.is(old, this.exports[name]));
    const entries = Object.entries(exports);
    return entries.length > 0 && entries.every(isKept);
  }

  private takeOver(): void {
    const { before } = this.file;
    // Tests have to run again. Without DEBUG, the reconciler has no hooks for this.
    if (!before || 'QUnit' in globalThis || !DEBUG) return location.reload();
    if (!this.suitsImportersOf(before)) return this.context.invalidate();
    if (!this.isInvokedLike(before)) edited.add(this.version);
    applySoon();
  }
}
