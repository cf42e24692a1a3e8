// A function as a form's `action`, or as a button's `formAction`.
import { afterEvent } from './after-event';
import { afterRender } from './after-render';

const actions = new WeakMap<Element, (data: FormData) => unknown>();

function submit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const { submitter } = event;
  const ofButton = submitter && actions.get(submitter);
  const action = ofButton ?? (submitter?.hasAttribute('formaction') ? undefined : actions.get(form));
  if (!action || event.defaultPrevented) return;
  event.preventDefault();
  const result = action(new FormData(form, ofButton ? null : submitter));
  // A field called "reset" hides the form's own method.
  void Promise.resolve(result).then(() => afterRender(() => HTMLFormElement.prototype.reset.call(form)));
}

/** `onSubmit` has its say first. */
const onSubmit = (event: SubmitEvent): void => afterEvent(event, () => submit(event));

/** The element must be in its form by now. */
export function setAction(element: Element, action: unknown): void {
  if (typeof action !== 'function') return void actions.delete(element);
  actions.set(element, action as (data: FormData) => unknown);
  const form = element.localName === 'form' ? (element as HTMLFormElement) : (element as HTMLButtonElement).form;
  // It signs up before any handler runs, so that no render changes the fields before it has read them.
  form?.addEventListener('submit', onSubmit, true);
}
