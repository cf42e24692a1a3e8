import { useEffect, useService, useState } from 'ember-cli-jsx-templates/hooks';
import type Compiler from '../services/compiler';
import type { Build, SourceFile } from '../types';

/** A build that can run. */
export interface Program {
  key: number;
  scripts: Build['scripts'];
}

/** The latest build of the files, and the latest program, which stays while the files have a problem. */
export function useBuild(files: SourceFile[]): { build?: Build; program?: Program } {
  const compiler = useService<Compiler>('compiler');
  const [state, setState] = useState<{ build?: Build; program?: Program }>({});

  useEffect(() => {
    let isCurrent = true;
    compiler.build(files).then((build) => {
      if (!isCurrent) return;
      setState(({ program }) => ({
        build,
        program: build.problems.length ? program : { key: (program?.key ?? 0) + 1, scripts: build.scripts },
      }));
    });
    return () => void (isCurrent = false);
  }, [compiler, files]);

  return state;
}
