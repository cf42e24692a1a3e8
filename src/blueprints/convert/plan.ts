// What converting one file would write, and where. Nothing here touches the disk but to read it.
import fs from 'node:fs';
import path from 'node:path';
import { emberIsAtLeast } from '../../compiler/shared/options';
import { helperNames, providedNames } from '../../ember-cli/provided-names';
import type { Project } from '../../ember-cli/types';
import { diskTree, emberVersionOf } from '../../project/disk';
import { compileBytes } from '../../project/lazy';
import { place, type Placement, withoutExtension } from '../../project/placement';
import { failure } from '../command';
import type { Plan } from './carry-out';
import { Polisher } from './polish';
import { report } from './report';
import { importResolver } from './resolve-import';
import type { Settings } from './settings';
import { chosenTarget } from './targets';

/** Their `eq`, `gt` and `sub` are the ones that converted templates are written for. */
const ECOSYSTEM = /^ember-(truth|math)-helpers$/;

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => fs.statSync(file, { throwIfNoEntry: false, bigint: true }));
  return !!first && first.ino === second?.ino && first.dev === second.dev;
}

export class Planner {
  private readonly emberVersion: string | undefined;
  private readonly providers: Map<string, string>;
  private readonly polisher: Polisher | undefined;
  private readonly newPath: string | undefined;

  constructor(
    private readonly project: Project,
    { newPath, plain }: Settings,
    /** The folder being converted, if it is one. */
    private readonly sourceFolder: string | undefined,
  ) {
    this.emberVersion = emberVersionOf(project.root);
    this.providers = providedNames(project);
    this.polisher = plain ? new Polisher(project.root) : undefined;
    this.newPath = newPath;
    if (sourceFolder !== undefined && newPath?.endsWith('.hbs'))
      throw failure('For a folder, new-path must be a folder too.');
  }

  private helpersFrom(isWanted: (provider: string) => boolean): string[] {
    return helperNames([...this.providers].filter(([, provider]) => isWanted(provider)).map(([name]) => name));
  }

  /** From 6.0, Ember finds a component's template only beside its class. */
  private usualTarget(source: string, folder: string, { home }: Placement): string {
    if (!home || !emberIsAtLeast(this.emberVersion, '6.0')) return `${withoutExtension(source)}.hbs`;
    if (home.startsWith('components/')) return `${folder}/${home}.hbs`;
    throw failure(
      `${source}: Ember 6 and later pair a .hbs file only with a class in components/. Move both there first.`,
    );
  }

  async plan(source: string): Promise<Plan> {
    const { project, newPath, emberVersion, polisher } = this;
    const { root } = project;
    const [, folder = '', file = source] = /^((?:[^/]+\/)*?(?:app|addon))\/(.+)$/.exec(source) ?? [];
    const tree = diskTree(root, path.join(root, folder), () => true);
    // An existing .hbs is the result of an earlier run, and no rival.
    const placement = place(file, { ...tree, has: (other) => !other.endsWith('.hbs') && tree.has(other) });

    const target =
      newPath === undefined
        ? this.usualTarget(source, folder, placement)
        : chosenTarget(root, source, this.sourceFolder, newPath, '.hbs');
    if (isSameFile(path.join(root, source), path.join(root, target)))
      throw failure(`${target} is the source itself. Choose another new-path.`);
    if (!target.endsWith('.hbs')) throw failure(`new-path must name a .hbs file or a folder, not ${target}.`);

    const packageName = folder === 'addon' ? project.pkg.name : project.config().modulePrefix;
    const { code, aliases, plain } = compileBytes(fs.readFileSync(path.join(root, source)), {
      filename: source,
      output: 'hbs',
      role: placement.role === 'module' ? 'component' : placement.role,
      readable: true,
      emberVersion,
      plain: polisher && { mathHelpers: this.helpersFrom((provider) => provider === 'ember-math-helpers') },
      foreignHelpers: this.helpersFrom((provider) => !ECOSYSTEM.test(provider)),
      resolveImport: importResolver({ root, folder, file, packageName }),
    });
    const exact = { source, target, code, lostExports: aliases, remarks: [] };
    if (!polisher || !plain) return exact;
    const polished = await polisher.polish(code, target);
    return { ...exact, code: polished.code, remarks: report(target, polished, plain, this.providers) };
  }
}
