// Other files that depend on a template being a .hbs file, or on where Ember finds it.
import fs from 'node:fs';
import path, { posix } from 'node:path';
import { filesIn } from '../../project/disk';
import { withoutExtension } from '../../project/placement';

interface Mention {
  /** The file and the line. */
  place: string;
  file: string;
  kind: 'import' | 'layout' | 'partial';
  /** The path within a tree, or the end of it, that is meant. */
  target: string;
  isExtended: boolean;
}

const PATTERNS = {
  import: /\bfrom\s*['"]([^'"\n]+)['"]/g,
  layout: /\blayoutName\s*[:=]\s*['"]([^'"\n]+)['"]/g,
  partial: /\{\{~?\s*partial\s+['"]([^'"\n]+)['"]/g,
};

function targetOf(kind: Mention['kind'], written: string, file: string): string {
  if (kind !== 'import') return `templates/${written}`;
  return written.startsWith('.')
    ? posix.join(posix.dirname(file), written)
    : written.replace(/^(@[^/]+\/)?[^/]+\//, '');
}

export class Mentions {
  /** By the last word of their target. */
  private readonly all = new Map<string, Mention[]>();

  constructor(root: string, folders: string[]) {
    const files = [...new Set(folders)].flatMap((folder) => filesIn(path.join(root, folder), `${folder}/`));
    for (const file of files.filter((name) => /\.(hbs|g?[jt]s)$/.test(name))) {
      const text = fs.readFileSync(path.join(root, file), 'utf8');
      for (const [kind, pattern] of Object.entries(PATTERNS) as [Mention['kind'], RegExp][]) {
        for (const { 1: written, index } of text.matchAll(pattern)) {
          const before = text.slice(0, index);
          const local = /import\s+([\w$]+)[^;]*$/.exec(before.slice(-200))?.[1];
          const isExtended = !!local && (text.includes(`extends ${local}`) || text.includes(`${local}.extend(`));
          const target = targetOf(kind, written!, file);
          const mention = { place: `${file}:${before.split('\n').length}`, file, kind, target, isExtended };
          const word = posix.basename(target, '.hbs');
          if (!this.all.has(word)) this.all.set(word, []);
          this.all.get(word)!.push(mention);
        }
      }
    }
  }

  /** Those of a file, with or without its extension. A partial's file may start with a hyphen. */
  of(file: string): Mention[] {
    const base = withoutExtension(file);
    return [...new Set([base, base.replace(/\/-([^/]+)$/, '/$1')])].flatMap((module) =>
      (this.all.get(posix.basename(module)) ?? []).filter(({ target }) =>
        `/${module}`.endsWith(`/${target.replace(/\.hbs$/, '')}`),
      ),
    );
  }
}
