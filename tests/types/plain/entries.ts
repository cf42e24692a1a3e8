import { compile, CompileError } from 'ember-cli-jsx-templates/compiler';
import jsxTemplates from 'ember-cli-jsx-templates/vite';

export const kind: 'hbs' | 'module' = compile('<p />', { filename: 'a.jsx' }).kind;
export const lineOf = (error: unknown): number => (error instanceof CompileError ? error.line : 0);
export const plugins = jsxTemplates({ exclude: ['app/react/**'] });

// @ts-expect-error no such output
compile('<p />', { filename: 'a.jsx', output: 'html' });
// @ts-expect-error no such option
jsxTemplates({ excludes: [] });
