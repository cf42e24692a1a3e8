// What converting one .hbs file would write, and where. Nothing here touches the disk but to read it.
import fs from 'node:fs';
import path, { posix } from 'node:path';
import { decode } from '../../compiler/shared/decode';
import { emberIsAtLeast } from '../../compiler/shared/options';
import { type Note, NOTES, toJsx, type ToJsxOptions } from '../../compiler/to-jsx';
import type { Project } from '../../ember-cli/types';
import { diskTree, emberVersionOf, isFile } from '../../project/disk';
import {
  isJsxFile,
  place,
  type Placement,
  relativeSpecifier,
  type Tree,
  withoutExtension,
} from '../../project/placement';
import { failure } from '../command';
import type { Plan } from '../convert/carry-out';
import { configuredFilter } from '../convert/configured-filter';
import { prettierOf } from '../convert/prettier';
import type { Settings } from '../convert/settings';
import type { Sources } from '../convert/sources';
import { chosenTarget } from '../convert/targets';
import { Mentions } from './mentions';
import { ProjectApp } from './project-app';

const CLASSIC_CLASS = `import Component from '@ember/component';\n\nexport default Component.extend({});\n`;

/** The app/ or addon/ folder that holds a file, and the file's path in it. */
export function treeOf(source: string): { folder: string; file: string } {
  const [, folder = '', file = source] = /^((?:[^/]+\/)*?(?:app|addon))\/(.+)$/.exec(source) ?? [];
  return { folder, file };
}

/** Each kind of difference, and under it the lines where it applies. */
function differences(target: string, notes: Note[]): string[] {
  return Object.entries(NOTES).flatMap(([kind, message]) => {
    const found = notes.filter((note) => note.kind === kind).sort((a, b) => a.line - b.line);
    return found.length ? [message, ...new Set(found.map(({ line, about }) => `  ${target}:${line}  ${about}`))] : [];
  });
}

export class Planner {
  private readonly app: ProjectApp;
  private readonly mentions: Mentions;
  private readonly emberVersion: string | undefined;
  private readonly isOurs: ((file: string) => boolean) | undefined;
  private readonly prettier: ReturnType<typeof prettierOf>;

  constructor(
    private readonly project: Project,
    private readonly settings: Settings,
    private readonly sources: Sources,
    private readonly isTyped: boolean,
  ) {
    const { root, pkg } = project;
    if (sources.folder !== undefined && isJsxFile(settings.newPath ?? ''))
      throw failure('For a folder, new-path must be a folder too.');
    this.app = new ProjectApp(project);
    this.mentions = new Mentions(
      root,
      this.app.trees.flatMap((tree) => [tree, tree.replace(/addon$/, 'app')]),
    );
    this.emberVersion = emberVersionOf(root) ?? pkg.devDependencies?.['ember-source'];
    this.isOurs = configuredFilter(root);
    this.prettier = prettierOf(root);
  }

  private read(file: string): string {
    return decode(fs.readFileSync(path.join(this.project.root, file)), file);
  }

  targetOf(source: string): string {
    const { newPath } = this.settings;
    const extension = this.isTyped ? '.tsx' : '.jsx';
    const target =
      newPath === undefined
        ? withoutExtension(source) + extension
        : chosenTarget(this.project.root, source, this.sources.folder, newPath, extension);
    if (!isJsxFile(target)) throw failure(`new-path must name a .jsx or .tsx file, or a folder, not ${target}.`);
    if (this.isOurs?.(target) === false)
      throw failure(`${source}: \`include\` or \`exclude\` leaves out ${target}, so it would not be built.`);
    return target;
  }

  /** Where the build will put the result. One that goes out of the app is taken for what its source is. */
  private placement(source: string, target: string): Placement & { folder: string; file: string } {
    const { root } = this.project;
    const [placed] = [target, withoutExtension(source) + posix.extname(target)]
      .map((each) => {
        const { folder, file } = treeOf(each);
        const disk = diskTree(
          root,
          path.join(root, folder),
          () => true,
          folder.endsWith('app') ? this.app.podFolder : undefined,
        );
        const isOther = (other: string) => disk.display(other) !== source && disk.display(other) !== target;
        const tree: Tree = {
          ...disk,
          has: (other) => isOther(other) && disk.has(other),
          read: (other) => (other === file ? '' : disk.read(other)),
        };
        return { ...place(file, tree), folder, file };
      })
      .filter(({ role }) => role !== 'module');
    if (!placed)
      throw failure(`${source} is not where Ember looks for a template, so as JSX it would be an ordinary module.`);
    return placed;
  }

  /** The build sets a component's template on its class, and no longer gives it to the resolver. */
  private refuseIfMentioned(source: string, isMoved: boolean): void {
    for (const { kind, place: where, target } of this.mentions.of(source)) {
      if (kind === 'partial') throw failure(`${source} is a partial, used at ${where}. Make it a component first.`);
      if (target.endsWith('.hbs'))
        throw failure(`${source} is imported at ${where}. Leave the extension out of that import first.`);
      if (isMoved)
        throw failure(`${source} is used as a layout at ${where}. Give that component a template of its own first.`);
    }
  }

  /** Before Ember 4, an app could have a template without a class rendered in a classic component, with its <div>. */
  private wrapsBareTemplates(): boolean {
    if (emberIsAtLeast(this.emberVersion, '4.0')) return false;
    const file = `${this.project.isEmberCLIAddon() ? 'tests/dummy/' : ''}config/optional-features.json`;
    return (
      !isFile(path.join(this.project.root, file)) ||
      !/"template-only-glimmer-components"\s*:\s*true/.test(this.read(file))
    );
  }

  /** The class or the controller. */
  private ownerOf({ role, classFile, folder, file }: ReturnType<Planner['placement']>): string | undefined {
    if (classFile || role === 'component') return classFile && posix.join(folder, classFile);
    const base = withoutExtension(file);
    const [kind, inPod] = role === 'route' ? ['controllers/', 'controller'] : ['', 'component'];
    const module = base.startsWith('templates/') ? base.replace('templates/', kind) : base.replace(/template$/, inPod);
    return ['ts', 'js']
      .map((end) => posix.join(folder, `${module}.${end}`))
      .find((each) => isFile(path.join(this.project.root, each)));
  }

  async plan(source: string): Promise<Plan> {
    const { project, settings, emberVersion, app } = this;
    const target = this.targetOf(source);
    const placement = this.placement(source, target);
    const { home, folder, file } = placement;
    const isMoved = !!home && withoutExtension(file) !== home;
    this.refuseIfMentioned(source, isMoved);

    const companions: Record<string, string> = {};
    let ownerFile = this.ownerOf(placement);
    const remarks = (isMoved && ownerFile ? this.mentions.of(ownerFile) : [])
      .filter(({ isExtended }) => isExtended)
      .map(
        ({ place: where }) =>
          `${where} extends its class, and now inherits its template, unless it has one in JSX or beside it.`,
      );
    if (
      isMoved &&
      !ownerFile &&
      folder.endsWith('app') &&
      !app.isFromAddon(home.slice('components/'.length)) &&
      this.wrapsBareTemplates()
    ) {
      ownerFile = posix.join(
        folder,
        file.startsWith('templates/') ? `${home}.js` : file.replace(/template\.\w+$/, 'component.js'),
      );
      companions[ownerFile] = CLASSIC_CLASS;
    }

    const options: ToJsxOptions = {
      filename: source,
      role: placement.role === 'route' ? 'route' : ownerFile ? 'paired' : 'component',
      typeScript: target.endsWith('.tsx'),
      plain: settings.plain,
      emberVersion,
      app,
      owner:
        ownerFile === undefined
          ? undefined
          : {
              filename: ownerFile,
              source: companions[ownerFile] ?? this.read(ownerFile),
              specifier: relativeSpecifier(target, withoutExtension(ownerFile)),
            },
    };
    const style = await this.prettier.resolveConfig(path.join(project.root, target), { editorconfig: true });
    // Ember's own style, where the project has none.
    const format = (code: string) =>
      this.prettier.format(code, { singleQuote: true, ...style, plugins: [], parser: 'babel-ts' });
    const { code, notes } = await toJsx(this.read(source), options, format);
    return { source, target, code, companions, remarks: [...remarks, ...differences(target, notes)] };
  }
}
