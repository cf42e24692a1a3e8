import fs from 'node:fs';
import path from 'node:path';
import Plugin from 'broccoli-plugin';
import type { HostResult } from '../compiler/shared/options';
import { printDefinition } from '../compiler/shared/print/definition';
import { withInlineMap } from '../project/host-babel';
import { pairClass } from '../project/lazy';
import { type Placement, relativeSpecifier, withoutExtension } from '../project/placement';
import { type Compiled, compiledPath } from './compile-filter';
import { InputTree, type TreeSettings } from './input-tree';
import { SyncedOutput } from './synced-output';
import type { BroccoliTree } from './types';

type Files = Record<string, string>;

/** ember-cli-htmlbars pairs a .hbs file only with a class that is beside it, in components/, and spelt this way. */
function canColocate(classFile: string, tree: InputTree): boolean {
  const source = tree.read(classFile);
  return (
    classFile.startsWith('components/') &&
    /^[^/*\n]*export default\b/m.test(source) &&
    !source.includes('export { default }')
  );
}

/** The module beside a .hbs file, where the one that ember-cli-htmlbars would make is not enough. */
function moduleFor(result: HostResult): string {
  const [statement, definition] = printDefinition(result);
  const exported = result.aliases
    .map((alias) => `component as ${/^[\p{L}\w$]+$/u.test(alias) ? alias : JSON.stringify(alias)}`)
    .join(', ');
  return `${statement}\nconst component = ${definition};\nexport { ${exported} };\nexport default component;\n`;
}

/** The files that stand for one source. */
function outputsOf(file: string, result: HostResult, { home, classFile }: Placement, tree: InputTree): Files {
  const base = withoutExtension(file);
  const isModule = result.kind === 'module';
  const [extension, code] = isModule ? ['.js', withInlineMap(result)] : ['.hbs', result.code];
  if (!home || (isModule && home === base && !classFile)) return { [base + extension]: code };
  if (!isModule && (!classFile || canColocate(classFile, tree))) {
    return {
      [`${home}.hbs`]: code,
      ...((result.aliases.length || result.functionName) && !classFile && { [`${home}.js`]: moduleFor(result) }),
    };
  }

  // A module stays in its folder, for the sake of its imports. Neither kind may be found by the resolver.
  const hidden = isModule ? `${base}.jsx-template` : `-jsx-templates/${base}`;
  const specifier = relativeSpecifier(home, hidden);
  if (classFile)
    return {
      [hidden + extension]: code,
      [classFile]: pairClass(tree.read(classFile), tree.display(classFile), specifier, tree.display(file)),
    };
  const quoted = JSON.stringify(specifier);
  return {
    [hidden + extension]: code,
    [`${home}.js`]: `export * from ${quoted};\nexport { default } from ${quoted};\n`,
  };
}

/** The input tree, with each source replaced by what it compiled to. */
export class PlaceOutputs extends Plugin {
  private readonly synced = new SyncedOutput();

  constructor(
    tree: BroccoliTree,
    compiled: BroccoliTree,
    private readonly settings: TreeSettings,
  ) {
    super([tree, compiled], { name: 'JsxTemplates', persistentOutput: true });
  }

  override build(): void {
    const [inputPath, compiledFolder] = this.inputPaths as [string, string];
    const tree = new InputTree(inputPath, this.settings);
    const outputs = new Map(tree.links);
    for (const file of tree.sources) {
      const placement = tree.place(file);
      const result = JSON.parse(
        fs.readFileSync(path.join(compiledFolder, compiledPath(placement.role, file)), 'utf8'),
      ) as Compiled;
      if (result.kind === 'refusal') throw tree.report(result.error);
      outputs.delete(tree.prefix + file);
      for (const [name, code] of Object.entries(tree.reporting(() => outputsOf(file, result, placement, tree)))) {
        outputs.set(tree.prefix + name, code);
      }
    }
    this.synced.update(this.outputPath, outputs);
  }
}
