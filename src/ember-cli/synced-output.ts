import fs from 'node:fs';
import path from 'node:path';
import symlinkOrCopy from 'symlink-or-copy';

/** A file's text, or a link to another file. `version` changes when that file does. */
export type Output = string | { link: string; version: string };

const isSame = (a: Output | undefined, b: Output | undefined) =>
  typeof a === 'object' && typeof b === 'object' ? a.link === b.link && a.version === b.version : a === b;

/** Keeps a folder equal to a description of it, touching only what differs, so that later plugins redo little. */
export class SyncedOutput {
  private current = new Map<string, Output>();

  update(folder: string, next: Map<string, Output>): void {
    for (const [file, output] of this.current) {
      if (isSame(output, next.get(file))) continue;
      fs.unlinkSync(path.join(folder, file));
      this.current.delete(file);
    }
    const made = new Set<string>();
    for (const [file, output] of next) {
      if (this.current.has(file)) continue;
      const target = path.join(folder, file);
      const parent = path.dirname(target);
      if (!made.has(parent)) fs.mkdirSync(parent, { recursive: true });
      made.add(parent);
      if (typeof output === 'string') fs.writeFileSync(target, output);
      else symlinkOrCopy.sync(output.link, target);
      this.current.set(file, output);
    }
  }
}
