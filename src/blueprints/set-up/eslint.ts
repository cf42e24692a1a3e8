// Ember's ESLint parser reads `<` as the start of a <template>, so JSX gets entries of its own.
import type * as t from '@babel/types';
import { parse } from '../../compiler/shared/parse/parse';
import { append, dottedName, exportOf, findNode, localName } from '../config-source';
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

/** In the config that `ember new` writes. */
const SHARED_OPTIONS = 'parserOptions.esm.ts';

const tsxEntry = (ts: string, parserOptions = '{ projectService: true }') => `{
  files: ['**/*.tsx'],
  languageOptions: { parserOptions: ${parserOptions} },
  extends: [...${ts}.configs.recommendedTypeChecked],
}`;

interface Entries {
  list: t.ArrayExpression | t.CallExpression;
  /** A plain array knows no `extends`. */
  knowsExtends: boolean;
}

/** Nothing for a call of any other function, whose arguments may mean anything. */
function entriesOf(program: t.Program): Entries | undefined {
  const exported = exportOf(program);
  if (exported?.type === 'ArrayExpression') return { list: exported, knowsExtends: false };
  const helpers = [
    localName(program, /^(eslint\/config|@eslint\/config-helpers)$/, 'defineConfig'),
    localName(program, /^typescript-eslint$/, 'config'),
  ];
  if (exported?.type !== 'CallExpression' || !helpers.includes(dottedName(exported.callee) ?? '')) return undefined;
  const [first, second] = exported.arguments;
  return { list: first?.type === 'ArrayExpression' && !second ? first : exported, knowsExtends: true };
}

export const eslint: Step = {
  files: ['mjs', 'js', 'cjs', 'ts', 'mts'].map((extension) => `eslint.config.${extension}`),
  advice: `${jsxEntry(undefined)},\n// with typescript-eslint:\n${tsxEntry('ts')},`,
  edit(source, filename) {
    const { program } = parse({ source, filename });
    const has = (test: (node: t.Node) => boolean) => !!findNode(program, (node): node is t.Node => test(node));
    const lacks = (extension: string) =>
      !has((node) => node.type === 'StringLiteral' && new RegExp(`\\*.*[.{,]${extension}\\b`).test(node.value));
    const entries = entriesOf(program);
    // What is required further down does not exist yet.
    const above = {
      ...program,
      body: program.body.filter(
        (node) => node.type === 'ImportDeclaration' || node.start! <= (entries?.list.start ?? Infinity),
      ),
    };
    const ts = localName(above, /^typescript-eslint$/);

    const additions = lacks('jsx') ? [jsxEntry(localName(above, /^@babel\/eslint-parser/))] : [];
    if (ts && lacks('tsx')) {
      const entry = tsxEntry(ts, has((node) => dottedName(node) === SHARED_OPTIONS) ? SHARED_OPTIONS : undefined);
      additions.push(entries?.knowsExtends ? entry : `...${ts}.config(${entry})`);
    }
    if (!additions.length) return source;
    return entries && append(source, entries.list, additions);
  },
};
