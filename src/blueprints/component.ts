// `ember generate jsx-component`.
import path from 'node:path';
import { angleBracketName, dasherize } from '../compiler/shared/names';
import { emberIsAtLeast, MODULES_VERSION } from '../compiler/shared/options';
import { emberVersionOf, isFile } from '../project/disk';
import { failure } from './command';
import { addDependencies, inRepoAddonOf } from './in-repo-addon';
import type { BlueprintOptions } from './types';

function locals(options: BlueprintOptions) {
  const { project, entity, typescript, isTypeScriptProject, dummy } = options;
  const has = (file: string) => isFile(path.join(project.root, file));
  const name = dasherize(entity.name!);
  const tag = angleBracketName(name);
  const hasModules = emberIsAtLeast(emberVersionOf(project.root), MODULES_VERSION);
  const isTyped = !!(typescript ?? (isTypeScriptProject || has('tsconfig.json')));
  const appName = project.config().modulePrefix;
  const extension = isTyped ? 'tsx' : 'jsx';
  const inRepo = inRepoAddonOf(options);
  const owner = inRepo?.name ?? (project.isEmberCLIAddon() && !dummy ? project.pkg.name : appName);
  return {
    reExportRoot: path.join(inRepo ? path.relative(project.root, inRepo.root) : '', 'app'),
    tag,
    // `Component` would collide with the import of that name.
    identifier: tag.replaceAll('::', '').replace(/^Component$/, 'MyComponent'),
    specifier: `${owner}/components/${name}`,
    testHelpers:
      has('tests/helpers/index.js') || has('tests/helpers/index.ts') ? `${appName}/tests/helpers` : 'ember-qunit',
    isClass: !!options['class'],
    isTyped,
    hasModules,
    extension,
    testExtension: hasModules ? extension : 'js',
  };
}

type Tokens = Record<string, (variables: { locals: ReturnType<typeof locals> }) => string>;

export const component = {
  description: 'Generates a .tsx or .jsx component, and its rendering test.',
  availableOptions: [{ name: 'class', type: Boolean, default: false, description: 'Write a class with render().' }],
  locals,

  normalizeEntityName(name: string | undefined): string {
    const bare = name?.replace(/\.[jt]sx$/, '');
    if (bare && /^[a-z][\w-]*(\/[a-z][\w-]*)*$/i.test(bare)) return bare;
    throw failure(
      'Give the component a name of letters, digits and hyphens: `ember generate jsx-component ui/user-card`.',
    );
  },

  afterInstall(options: BlueprintOptions): void {
    const inRepo = inRepoAddonOf(options);
    if (inRepo) addDependencies(inRepo.root, options);
  },

  fileMapTokens: (): Tokens => ({
    __extension__: ({ locals }) => locals.extension,
    __testExtension__: ({ locals }) => locals.testExtension,
  }),
};

export const reExport = {
  description: 'Re-exports a component of an addon, so that apps find it by name.',
  fileMapTokens: (): Tokens => ({ __root__: ({ locals }) => locals.reExportRoot }),
};
