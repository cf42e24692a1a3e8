// Brings the page in line with the modules that have been edited, by the rules of React's Fast Refresh.
import { holdFocus } from '../dom/focus';
import { EmberComponentInstance } from '../ember/instances/component';
import { EmberRoot } from '../ember/root';
import { inRunLoop } from '../ember/run-loop';
import { hot } from '../reconciler/hot';
import type { Instance } from '../reconciler/instance';
import { ComponentInstance } from '../reconciler/instances/component';
import { FunctionInstance } from '../reconciler/instances/function';
import { Root } from '../reconciler/root';
import { flushSync, requestRender } from '../reconciler/scheduler';
import { type Edits, familiesOf, isTemplate, latestOf, loaded } from './families';
import { instanceFor } from './matching';
import { parkBelow, recreate, whileParking } from './parking';
import { askTemplates, type Version } from './replacement';
import { instancesIn, remount, renderAgain } from './stale';

const roots = new Set<Root>();
/** What each root that has been emptied was to show. */
const failedRoots = new WeakMap<Root, Root['input']>();
const failedBoundaries = new WeakSet<Instance>();

hot.willRender = (root) => void roots.add(root);
hot.willRemove = (root) => {
  roots.delete(root);
  parkBelow(root);
};
hot.didFail = (instance) => {
  if (instance instanceof Root) failedRoots.set(instance, instance.input);
  else failedBoundaries.add(instance);
};

/** It keeps its state. Its effects run again, and what it has memoized is computed again. */
function update(instance: FunctionInstance): void {
  Object.assign(instance, { type: latestOf(instance.type) });
  for (const { hook, state } of instance.hooks ?? []) {
    if (hook === 'useMemo' || hook === 'useCallback') Object.assign(state!, { deps: undefined });
  }
  for (const effect of instance.effects ?? []) effect.deps = undefined;
  renderAgain(instance);
}

function refreshInstances({ updatedFamilies, staleFamilies }: Edits): void {
  const templates: Instance[] = [];
  for (const instance of [...roots].flatMap(instancesIn)) {
    if (!(instance instanceof ComponentInstance || instance instanceof EmberComponentInstance)) continue;
    const families = familiesOf(instance.type);
    if (failedBoundaries.has(instance) || families.some((family) => staleFamilies.has(family))) remount(instance);
    else if (!families.some((family) => updatedFamilies.has(family))) continue;
    else if (instance instanceof FunctionInstance && !isTemplate(latestOf(instance.type))) update(instance);
    else templates.push(instance);
  }
  // Last, since what it sets aside must be up to date.
  templates.forEach(recreate);
}

function retryFailedRoots(): void {
  for (const root of roots) {
    const input = failedRoots.get(root);
    failedRoots.delete(root);
    if (!input || root.input.children !== null) continue;
    root.input = { ...input };
    requestRender(root);
  }
}

/** After an error in a template, Glimmer renders nothing more. Nor does an app that failed to start. */
function isGlimmerAlive(): boolean {
  const invoked = [...roots].filter((root): root is EmberRoot => root instanceof EmberRoot && !!root.environment);
  for (const root of invoked) {
    root.needsVisit = true;
    root.callGlimmer();
  }
  return askTemplates() || invoked.some(({ needsVisit }) => !needsVisit);
}

/** Says whether that could be done. */
export function applyEdits(versions: Version[]): boolean {
  if (!isGlimmerAlive()) return false;
  // Until the first edit, JSX is matched just as in a build.
  hot.instanceFor = instanceFor;
  const edits = loaded.library!.performReactRefresh();
  const restoreFocus = holdFocus();
  try {
    whileParking(() => {
      flushSync(() => {
        if (edits) refreshInstances(edits);
        retryFailedRoots();
      });
      inRunLoop(() => versions.forEach((version) => version.show()));
    });
  } finally {
    restoreFocus();
  }
  return versions.every(({ isComplete }) => isComplete);
}
