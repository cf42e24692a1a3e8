// What React has and this addon does not. The compiler refuses these; a package that imports one fails only on using it.

export const INSTEAD = {
  Activity: 'Hide the content with `hidden`, or render it conditionally.',
  Component: 'Write a function component with hooks, or a Glimmer class with render().',
  PureComponent: 'Write a function component in `memo`.',
  Profiler: "Use the browser's profiler.",
  Suspense: "Load the data in a route and use its loading template, or keep a 'loading' state.",
  ViewTransition: 'Call `document.startViewTransition` with `flushSync`.',
  act: "Use `await settled()` from '@ember/test-helpers'.",
  cache: 'Use `useMemo`.',
  createRoot: 'Invoke the component from a template.',
  findDOMNode: 'Use a `ref`.',
  hydrateRoot: 'Invoke the component from a template.',
  lazy: 'Import the component, or load it in an effect and keep it in state.',
  render: 'Invoke the component from a template.',
  useActionState: 'Keep the result and a pending flag in `useState`.',
  useFormStatus: 'Keep a pending flag in `useState`, and pass it down.',
  useOptimistic: 'Keep the hoped-for value in `useState`.',
};

function stub(name: string, instead: string): () => never {
  // Not an arrow, since packages extend `Component` as they load.
  return function () {
    throw new Error(`React's ${name} is not supported by ember-cli-jsx-templates. ${instead}`);
  };
}

export function unsupported(): Record<keyof typeof INSTEAD, () => never> {
  return Object.fromEntries(Object.entries(INSTEAD).map(([name, instead]) => [name, stub(name, instead)])) as never;
}
