// Ember's ESLint parser reads `<` as the start of a <template>, so JSX gets entries of its own.
import type * as t from '@babel/types';
import { parse } from '../../compiler/shared/parse/parse';
import { insertAfter, localName } from '../config-source';
import type { Step } from './steps';

function jsxEntry(parser: string | undefined): string {
  const parsing = parser
    ? `    parser: ${parser},
    parserOptions: {
      requireConfigFile: false,
      babelOptions: {
        configFile: false,
        parserOpts: { plugins: ['jsx', 'decorators-legacy'] },
      },
    },`
    : '    parserOptions: { ecmaFeatures: { jsx: true } },';
  return `{
  files: ['**/*.jsx'],
  languageOptions: {
${parsing}
  },
  rules: {
    // An undeclared name is a helper, or a property of \`this\`.
    'no-undef': 'off',
    // ESLint 9 does not see that <Name /> uses Name.
    'no-unused-vars': [
      'error',
      { varsIgnorePattern: '^[A-Z]', argsIgnorePattern: '^[A-Z]' },
    ],
  },
}`;
}

const tsxEntry = (ts: string, parserOptions = '{ projectService: true }') => `{
  files: ['**/*.tsx'],
  languageOptions: { parserOptions: ${parserOptions} },
  extends: [...${ts}.configs.recommendedTypeChecked],
}`;

export const eslint: Step = {
  files: ['mjs', 'js', 'cjs', 'ts', 'mts'].map((extension) => `eslint.config.${extension}`),
  advice: `${jsxEntry(undefined)},\n// with typescript-eslint:\n${tsxEntry('ts')},`,
  edit(source, filename) {
    const { program } = parse({ source, filename });
    const ts = localName(program, /^typescript-eslint$/);
    const lacks = (extension: string) => !new RegExp(`[.{,]${extension}\\b`).test(source);
    const additions = [
      ...(lacks('jsx') ? [jsxEntry(localName(program, /^@babel\/eslint-parser/))] : []),
      ...(ts && lacks('tsx') ? [tsxEntry(ts, /\bparserOptions\.esm\.ts\b/.exec(source)?.[0])] : []),
    ];
    if (!additions.length) return source;

    const exported: t.Node | undefined = program.body.find(
      (node) => node.type === 'ExportDefaultDeclaration',
    )?.declaration;
    // A plain array knows no `extends`.
    if (ts && exported?.type !== 'CallExpression') return undefined;
    const args = exported?.type === 'CallExpression' ? exported.arguments : [exported];
    const last = (
      args.length === 1 && args[0]?.type === 'ArrayExpression'
        ? args[0].elements
        : exported?.type === 'CallExpression'
          ? args
          : []
    ).at(-1);
    return last ? insertAfter(source, last, additions) : undefined;
  },
};
