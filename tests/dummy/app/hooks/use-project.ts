import { useEffect, useState } from 'ember-cli-jsx-templates/hooks';
import { type Example, EXAMPLES } from '../examples';
import { CODE_PREFIX, filesIn } from '../link';
import type { SourceFile } from '../types';

/** What the address asks the playground to open. */
export interface Project {
  /** Differs each time that something is opened. */
  key: number;
  files: SourceFile[];
  example?: Example;
  /** False for code from a link, until the reader agrees to run it. */
  isTrusted: boolean;
  isBrokenLink?: boolean;
  /** The address asks for the converter, and not for any files. */
  isConverter?: boolean;
}

export const CONVERTER_HASH = '#from-handlebars';

/** Kept with an entry in the browser's history, where it survives a reload and no link can set it. */
export interface Visit {
  exampleId?: string;
  isTrusted: boolean;
}

const exampleWith = (id?: string) => EXAMPLES.find((example) => example.id === id);

async function read(hash: string, visit: Visit | null): Promise<Omit<Project, 'key'>> {
  if (hash === CONVERTER_HASH) return { files: [], isTrusted: true, isConverter: true };
  const example = exampleWith(hash.slice(1)) ?? EXAMPLES[0];
  const fallback = { example, files: example.files, isTrusted: true };
  if (!hash.startsWith(CODE_PREFIX)) return fallback;
  try {
    return { files: await filesIn(hash), example: exampleWith(visit?.exampleId), isTrusted: !!visit?.isTrusted };
  } catch {
    return { ...fallback, isBrokenLink: true };
  }
}

export function useProject(): Project | undefined {
  const [project, setProject] = useState<Project>();

  useEffect(() => {
    let latest = 0;
    async function open() {
      const key = ++latest;
      const opened = await read(location.hash, history.state);
      if (key === latest) setProject({ ...opened, key });
    }
    open();
    window.addEventListener('popstate', open);
    return () => window.removeEventListener('popstate', open);
  }, []);

  return project;
}
