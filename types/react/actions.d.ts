/** State that an action computes, and whether one is still running. */
export function useActionState<State>(
  action: (state: Awaited<State>) => State | Promise<State>,
  initial: Awaited<State>,
  permalink?: string,
): [state: Awaited<State>, dispatch: () => void, isPending: boolean];
export function useActionState<State, Payload>(
  action: (state: Awaited<State>, payload: Payload) => State | Promise<State>,
  initial: Awaited<State>,
  permalink?: string,
): [state: Awaited<State>, dispatch: (payload: Payload) => void, isPending: boolean];

/** @deprecated The earlier name of `useActionState`. */
export const useFormState: typeof useActionState;

/** A value to show while an action runs. */
export function useOptimistic<State>(actual: State): [State, (next: State | ((pending: State) => State)) => void];
export function useOptimistic<State, Action>(
  actual: State,
  reducer: (state: State, action: Action) => State,
): [State, (action: Action) => void];

export interface FormStatusPending {
  pending: true;
  data: FormData;
  method: string;
  action: string | ((data: FormData) => void | Promise<void>);
}

export interface FormStatusNotPending {
  pending: false;
  data: null;
  method: null;
  action: null;
}

export type FormStatus = FormStatusPending | FormStatusNotPending;

/** What the form around this component is submitting. */
export function useFormStatus(): FormStatus;

/** Resets the form's uncontrolled fields when the current action ends. */
export function requestFormReset(form: HTMLFormElement): void;
