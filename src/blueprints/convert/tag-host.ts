// What the converter to .gts asks about the project.
import { createRequire } from 'node:module';
import path from 'node:path';
import resolvePackagePath from 'resolve-package-path';
import type { Host } from '../../compiler/gts';
import { providedNames } from '../../ember-cli/provided-names';
import type { Addon, Project } from '../../ember-cli/types';
import { emberVersionOf, filesIn, resolveFrom } from '../../project/disk';
import { relativeSpecifier, withoutExtension } from '../../project/placement';
import { aliasesOf } from './importers';

interface ContentTag {
  Preprocessor: new () => { process(source: string): string | { code: string } };
}

/** Asks the preprocessor that the build uses, since its releases differ. */
function trimsTemplates(root: string): boolean {
  const builder = ['@embroider/vite', 'ember-template-imports']
    .map((name) => resolvePackagePath(name, root))
    .find(Boolean);
  const entry = builder && resolveFrom(path.dirname(builder), 'content-tag');
  if (!entry) return false;
  const { Preprocessor } = createRequire(entry)(entry) as ContentTag;
  const result = new Preprocessor().process('<template>\n  text\n</template>');
  return (typeof result === 'string' ? result : result.code).includes('`text`');
}

const componentsOf = (addon: Addon): string[] => [
  ...Object.keys(addon.pkg['ember-addon']?.['app-js'] ?? {}).map((file) => file.replace('./', '')),
  ...filesIn(path.join(addon.root, 'app/components'), 'components/'),
  ...addon.addons.flatMap(componentsOf),
];

export function hostOf(project: Project, keepsTypes: boolean): Host {
  const { root } = project;
  const aliases = aliasesOf(project);
  const { modulePrefix } = project.config();
  const asModule = (file: string) => withoutExtension(file).replace(/\/index$/, '');
  let own: Set<string> | undefined;
  let provided: Set<string> | undefined;
  return {
    root,
    aliases,
    keepsTypes,
    emberVersion: emberVersionOf(root),
    trimsTemplates: trimsTemplates(root),
    hasPackage: (name) => !!resolvePackagePath(name, root),
    moduleFor(kind, name, importer) {
      const module = `${kind}s/${name}`;
      own ??= new Set(
        Object.values(aliases)
          .flatMap((tree) => filesIn(path.join(root, tree), `${tree}/`))
          .map(asModule),
      );
      const tree = Object.values(aliases).findLast((folder) => own!.has(`${folder}/${module}`));
      if (tree) return relativeSpecifier(importer, `${tree}/${module}`);
      // What an addon provides is merged into the app's own modules.
      provided ??= new Set([...providedNames(project).keys(), ...project.addons.flatMap(componentsOf).map(asModule)]);
      return provided.has(module) ? `${modulePrefix}/${module}` : undefined;
    },
  };
}
