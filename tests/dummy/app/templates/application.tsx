import Converter from '../components/converter';
import ExampleLinks from '../components/example-links';
import Workbench from '../components/workbench';
import { useProject } from '../hooks/use-project';

export default function Application() {
  const project = useProject();

  return (
    <div className="playground">
      <header>
        <h1>ember-cli-jsx-templates</h1>
        <p>Write Ember components in JSX. Edit the code below, and the addon’s compiler runs as you type.</p>
      </header>
      <ExampleLinks current={project?.example} isConverter={!!project?.isConverter} />
      {project?.isConverter ? <Converter /> : project && <Workbench key={project.key} project={project} />}
    </div>
  );
}
