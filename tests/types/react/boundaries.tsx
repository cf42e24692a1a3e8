import { ErrorBoundary, useOwner } from 'ember-cli-jsx-templates/hooks';
import { act, Activity, createRef, lazy, Profiler, Suspense, use, useActionState, useOptimistic } from 'react';
import { requestFormReset, useFormStatus } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Counter } from './classes';

const Chart = lazy(async () => ({ default: ({ points }: { points: number[] }) => <p>{points}</p> }));
const LateCounter = lazy(async () => ({ default: (await import('./classes')).Counter }));

export function Comment({ saved }: { saved: Promise<string[]> }) {
  const [comments, add] = useOptimistic(use(saved), (all, text: string) => [...all, text]);
  const [length, submit, isPending] = useActionState(async (total: number, data: FormData) => {
    add(String(data.get('text')));
    return total + 1;
  }, 0);
  const [, count] = useActionState((total: number) => total + 1, 0);
  const status = useFormStatus();
  if (status.pending) status.data.get('text');
  // @ts-expect-error there is no data unless it is pending
  status.data.get('text');
  // @ts-expect-error the action takes form data
  submit('text');
  // @ts-expect-error a comment is a string
  add(1);
  // @ts-expect-error neither a context nor a promise
  use(1);
  return (
    <form action={submit} onBlur={(event) => requestFormReset(event.currentTarget)}>
      <button formAction={submit} disabled={isPending} onClick={() => count()}>
        {comments.join()} {length.toFixed()}
      </button>
    </form>
  );
}

const root: Root = createRoot(document.body, { owner: useOwner(), onCaughtError: (_, info) => info.componentStack });

export const accepted = [
  <ErrorBoundary fallback={<p />} resetKeys={[1]} onError={(error, info) => error.message + info.componentStack.trim()}>
    <Suspense fallback="Loading">
      <Chart points={[1]} />
      <LateCounter label="a" ref={createRef<Counter>()} />
    </Suspense>
  </ErrorBoundary>,
  <ErrorBoundary fallback={(error, retry) => <button onClick={retry}>{error.message}</button>} onReset={() => {}} />,
  <Activity mode="hidden">text</Activity>,
  <Profiler id="a" onRender={(id, phase) => id + phase} />,
  <title>Text</title>,
  <link rel="stylesheet" href="a.css" precedence="default" />,
  act(() => root.render(<p />)),
  act(async () => 1).then((n) => n.toFixed()),
  root.unmount(),
];

export const rejected = [
  // @ts-expect-error the keys are a list
  <ErrorBoundary resetKeys="a" />,
  // @ts-expect-error the fallback gets an error
  <ErrorBoundary fallback={(error) => error.toFixed()} />,
  // @ts-expect-error its fallback is no function
  <Suspense fallback={() => <p />} />,
  // @ts-expect-error a missing prop of a lazy component
  <Chart />,
  // @ts-expect-error the module must have a default export
  void lazy(async () => ({ Chart })),
  // @ts-expect-error no such mode
  <Activity mode="gone" />,
  // @ts-expect-error it needs an element
  createRoot('#app'),
  // @ts-expect-error an unknown option
  createRoot(document.body, { ownr: 1 }),
];
