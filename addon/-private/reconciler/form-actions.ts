// A form's action runs in a transition, and the form is reset when that is on the page.
import { ancestorsOf, ownSourceOf } from '../dom/events/sources';
import { type Action, resetForm } from '../dom/form-actions';
import { report } from '../ember/run-loop';
import { failAfterRender } from './errors';
import { Instance } from './instance';
import type { ComponentInstance } from './instances/component';
import { joinTransition, runInTransition, type Transition } from './transition';

/** The last of each form. */
export const submissions = new WeakMap<Node, { status: object; transition: Transition }>();
const watchers = new WeakMap<Node, Set<ComponentInstance>>();

function tell(form: Node, instance: ComponentInstance): void {
  const transition = submissions.get(form)?.transition;
  if (!transition || transition.isCommitted) return;
  instance.invalidate();
  instance.invalidate(transition);
}

/** Renders a component when the form's action begins and ends. Returns what stops that. */
export function watchForm(form: Node, instance: ComponentInstance): () => void {
  const instances = watchers.get(form) ?? new Set();
  watchers.set(form, instances.add(instance));
  tell(form, instance);
  return () => instances.delete(instance);
}

export function requestFormReset(form: HTMLFormElement): void {
  joinTransition().whenCommitted.push(() => resetForm(form));
}

export function runFormAction(form: HTMLFormElement, action: Action, data: FormData): void {
  const nearest = ancestorsOf(form).map(ownSourceOf).find(Boolean);
  const start = () => {
    const status = { pending: true, data, method: form.method, action };
    submissions.set(form, { status, transition: joinTransition() });
    for (const instance of watchers.get(form) ?? []) tell(form, instance);
    requestFormReset(form);
    return action(data);
  };
  runInTransition(start, (error) =>
    joinTransition().whenCommitted.push(() =>
      nearest instanceof Instance ? failAfterRender(nearest, error) : report(error),
    ),
  );
}
