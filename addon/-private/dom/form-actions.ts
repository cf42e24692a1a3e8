// A function as a form's `action`, or as a button's `formAction`.
import { afterRender } from '../ember/run-loop';
import { handlersOf } from './events/sources';

export type Action = (data: FormData) => unknown;

/** A field called "reset" hides the form's own method. */
export const resetForm = (form: HTMLFormElement): void => HTMLFormElement.prototype.reset.call(form);

export const formActions = {
  /** The run time of functions, once it has loaded, runs an action in a transition instead. */
  run(form: HTMLFormElement, action: Action, data: FormData): void {
    void Promise.resolve(action(data)).then(() => afterRender(() => resetForm(form)));
  },
};

/** `onSubmit` has had its say. */
export function submitAction(event: SubmitEvent, form: HTMLFormElement): void {
  const { submitter } = event;
  const [ofButton] = submitter ? handlersOf(submitter, 'formAction') : [];
  const action = ofButton ?? (submitter?.hasAttribute('formaction') ? undefined : handlersOf(form, 'action')[0]);
  if (!action || event.defaultPrevented) return;
  event.preventDefault();
  formActions.run(form, action as Action, new FormData(form, ofButton ? null : submitter));
}
