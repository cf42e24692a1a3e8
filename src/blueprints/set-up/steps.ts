// The files that `ember install` edits.
import { PACKAGE } from '../../compiler/shared/names';
import { eslint } from './eslint';
import { rollup, vite } from './plugins';
import { tsconfig } from './tsconfig';

export interface Step {
  /** The first of these that exists is edited. */
  files: string[];
  /** Returns the same text if nothing is missing, and nothing if the file is not recognised. */
  edit(text: string, absolutePath: string): string | undefined;
  /** What to do by hand in that case. */
  advice: string;
}

/** Adds our extensions to each `*.{js,ts}` of a text. */
function widenGlobs(text: string): string {
  return text.replace(/(?<=\.\{)[\w,]+(?=\})/g, (list) => {
    const extensions = list.split(',');
    return extensions.includes('js') ? [...new Set([...extensions, 'jsx', 'tsx'])].join(',') : list;
  });
}

const testPage: Step = {
  files: ['tests/index.html'],
  advice: 'import.meta.glob("./**/*.{jsx,tsx}", { eager: true });',
  edit(text) {
    if (!text.includes('import.meta.glob')) return text;
    const edited = text.replace(/import\.meta\.glob\([^)]*\)/g, widenGlobs);
    return edited.includes('jsx') ? edited : undefined;
  },
};

const prettier: Step = {
  files: ['.prettierrc.mjs', '.prettierrc.js', '.prettierrc.cjs'],
  advice: '',
  edit: (text) => text.replace(/files: .*/g, widenGlobs),
};

/** Ember CLI runs an addon's preprocessors only if they are among its `dependencies`. Compiled code imports this package too. */
const addonManifest: Step = {
  files: ['package.json'],
  advice: `Move ${PACKAGE} from "devDependencies" to "dependencies".`,
  edit(text) {
    const manifest = JSON.parse(text) as Record<string, Record<string, string> | undefined>;
    const range = manifest['devDependencies']?.[PACKAGE];
    if (!range) return text;
    delete manifest['devDependencies']![PACKAGE];
    const dependencies = Object.entries({ [PACKAGE]: range, ...manifest['dependencies'] });
    manifest['dependencies'] = Object.fromEntries(dependencies.sort(([a], [b]) => a.localeCompare(b, 'en')));
    return `${JSON.stringify(manifest, null, /\n([ \t]+)/.exec(text)?.[1])}\n`;
  },
};

export const ADDON_STEPS = [addonManifest, rollup, { ...tsconfig, files: ['tsconfig.publish.json'] }];

export const STEPS = [vite, testPage, tsconfig, eslint, prettier];
