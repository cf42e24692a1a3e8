import { ancestorsOf } from '../dom/events/sources';
import { currentInstance, currentRender } from '../reconciler/current';
import { submissions, watchForm } from '../reconciler/form-actions';
import { currentTransition, type Transition, within } from '../reconciler/transition';
import { isThenable } from '../values';
import { useEffectOf } from './effects';
import { useKept } from './memo';
import { useOptimisticAs } from './optimistic';
import { useQueue } from './state';
import { useRethrow } from './transitions';

type Action = (state: unknown, payload: unknown) => unknown;

interface Job {
  action: Action;
  payload: unknown;
  transition: Transition | undefined;
  /** Lets the transition go on. */
  release: (() => void) | undefined;
}

/** Actions run one after another, and each gets the result of the one before. */
class ActionQueue {
  private readonly jobs: Job[] = [];
  private hasFailed = false;

  constructor(
    private state: unknown,
    private readonly show: (update: () => unknown) => void,
    private readonly rethrow: (error: unknown) => void,
  ) {}

  add(action: Action, payload: unknown): void {
    if (this.hasFailed) return;
    const transition = currentTransition();
    if (this.jobs.push({ action, payload, transition, release: transition?.hold() }) === 1) this.run();
  }

  private run(): void {
    const [job] = this.jobs;
    if (!job) return;
    const succeed = (state: unknown) => {
      this.state = state;
      within(job.transition, () => this.show(() => state));
      this.jobs.shift()!.release?.();
      this.run();
    };
    const fail = (error: unknown) => {
      this.hasFailed = true;
      within(job.transition, () => this.rethrow(error));
      for (const { release } of this.jobs.splice(0)) release?.();
    };
    try {
      const result = within(job.transition, () => job.action(this.state, job.payload));
      if (isThenable(result)) result.then(succeed, fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }
}

export function useActionState(action: Action, initial: unknown): [unknown, (payload: unknown) => void, boolean] {
  const HOOK = 'useActionState';
  const [state, show] = useQueue(HOOK, () => initial);
  const [isPending, setPending] = useOptimisticAs(HOOK, false);
  const rethrow = useRethrow(HOOK);
  const kept = useKept(HOOK, () => {
    const queue = new ActionQueue(initial, show, rethrow);
    return {
      action,
      dispatch(payload: unknown): void {
        if (currentTransition()) setPending(true);
        queue.add(kept.action, payload);
      },
    };
  });
  if (kept.action !== action) currentRender().assign(kept, { action });
  return [state, kept.dispatch, isPending as boolean];
}

const IDLE = Object.freeze({ pending: false, data: null, method: null, action: null });

export function useFormStatus(): object {
  const HOOK = 'useFormStatus';
  const instance = currentInstance(HOOK);
  const render = currentRender();
  const kept = useKept(HOOK, () => ({ form: undefined as Node | undefined, status: IDLE as object }));
  // The form may be in a template, so it is found in the DOM.
  const findForm = () => {
    const { parentNode } = instance.container;
    const form = parentNode && ancestorsOf(parentNode).find(({ nodeName }) => nodeName === 'FORM');
    if (form) return watchForm((kept.form = form), instance);
  };
  useEffectOf(HOOK, 'layout', findForm, []);
  const submission = kept.form && submissions.get(kept.form);
  const status = submission && !render.includes(submission.transition) ? submission.status : IDLE;
  if (status !== kept.status) {
    instance.hasChanged = true;
    render.assign(kept, { status });
  }
  return status;
}
