import { useMemo, useRef, useState } from 'ember-cli-jsx-templates/hooks';
import { useBuild } from '../hooks/use-build';
import { useDebounced } from '../hooks/use-debounced';
import type { Project } from '../hooks/use-project';
import { useSavedInAddress } from '../hooks/use-saved-in-address';
import type { Place } from '../types';
import Compiled from './compiled';
import Consent from './consent';
import CopyLink from './copy-link';
import Editor, { type EditorHandle } from './editor';
import FileTabs from './file-tabs';
import Problems from './problems';
import Result, { type Crash } from './result';

const PAUSE_IN_TYPING = 250;

export default function Workbench({ project }: { project: Project }) {
  const [files, setFiles] = useState(project.files);
  const [openName, setOpenName] = useState(files[0].name);
  const [isTrusted, setTrusted] = useState(project.isTrusted);
  const [crash, setCrash] = useState<Crash>();
  const editor = useRef<EditorHandle>(null);

  const settledFiles = useDebounced(files, PAUSE_IN_TYPING);
  const { build, program } = useBuild(settledFiles);
  useSavedInAddress(project, settledFiles, isTrusted);

  const problems = useMemo(() => {
    if (build?.problems.length) return build.problems;
    return crash && crash.program === program ? [crash.problem] : [];
  }, [build, program, crash]);

  function edit(name: string, source: string) {
    setFiles((all) => all.map((file) => (file.name === name ? { name, source } : file)));
  }

  // The frame of an older program can still fail while it waits to be replaced.
  function noteCrash(next: Crash) {
    setCrash((last) => (last && last.program.key > next.program.key ? last : next));
  }

  function goTo(place: Place) {
    setOpenName(place.file);
    editor.current?.goTo(place);
  }

  return (
    <main>
      <div className="lesson">
        <p>
          {project.isBrokenLink && <strong role="alert">This link is damaged, so here is the first example. </strong>}
          {project.example?.lesson ?? 'This code came from a link.'}
        </p>
        <CopyLink files={files} />
      </div>

      <section className="pane source" aria-label="Source">
        <FileTabs files={files} openName={openName} onOpen={setOpenName} />
        <Editor ref={editor} files={files} openName={openName} problems={problems} onEdit={edit} />
        <Problems problems={problems} onGoTo={goTo} />
      </section>

      <section className="pane result" aria-label="Result">
        <h2>Result {program && build?.problems.length ? <small>of the last code that compiled</small> : null}</h2>
        {!isTrusted ? (
          <Consent onAgree={() => setTrusted(true)} />
        ) : program ? (
          <Result program={program} onCrash={noteCrash} />
        ) : (
          <p className="note">{build ? 'The result appears when the code compiles.' : 'Loading the compiler…'}</p>
        )}
      </section>

      <Compiled listing={build?.listings[openName]} isLoading={!build} />
    </main>
  );
}
