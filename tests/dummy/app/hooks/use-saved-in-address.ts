import { useEffect } from 'ember-cli-jsx-templates/hooks';
import { hashOf } from '../link';
import type { SourceFile } from '../types';
import type { Project, Visit } from './use-project';

/** Keeps the reader's edits in the address, so that a reload or the Back button finds them again. */
export function useSavedInAddress(project: Project, files: SourceFile[], isTrusted: boolean): void {
  useEffect(() => {
    if (files === project.files && isTrusted === project.isTrusted) return;
    const visit: Visit = { exampleId: project.example?.id, isTrusted };
    const pending = new AbortController();
    // By the time the hash is ready, the reader may have gone to another address.
    window.addEventListener('popstate', () => pending.abort(), { signal: pending.signal });
    hashOf(files).then((hash) => pending.signal.aborted || history.replaceState(visit, '', hash));
    return () => pending.abort();
  }, [project, files, isTrusted]);
}
