// What React has and this addon does not. The compiler refuses these; a package that imports one fails only on using it.

const LINK = 'Put a <link> in index.html, or add one in an effect.';
const SERVER = 'Render on the server with FastBoot.';
const INVOKE = 'Invoke the component from a template.';

export const INSTEAD = {
  Activity: 'Hide the content with `hidden`, or render it conditionally.',
  Component: 'Write a function component with hooks, or a Glimmer class with render().',
  Profiler: "Use the browser's profiler.",
  PureComponent: 'Write a function component in `memo`.',
  Suspense: "Load the data in a route and use its loading template, or keep a 'loading' state.",
  ViewTransition: 'Call `document.startViewTransition` with `flushSync`.',
  act: "Use `await settled()` from '@ember/test-helpers'.",
  addTransitionType: 'Call `document.startViewTransition` with `flushSync`.',
  browser: SERVER,
  cache: 'Use `useMemo`.',
  cacheSignal: 'Use an `AbortController` in an effect.',
  createFactory: 'Use `createElement`.',
  createRoot: INVOKE,
  findDOMNode: 'Use a `ref`.',
  hydrate: INVOKE,
  hydrateRoot: INVOKE,
  lazy: 'Import the component, or load it in an effect and keep it in state.',
  preconnect: LINK,
  prefetchDNS: LINK,
  preinit: LINK,
  preinitModule: LINK,
  preload: LINK,
  preloadModule: LINK,
  prerender: SERVER,
  prerenderToNodeStream: SERVER,
  render: INVOKE,
  renderToPipeableStream: SERVER,
  renderToReadableStream: SERVER,
  renderToStaticMarkup: SERVER,
  renderToString: SERVER,
  requestFormReset: "Call the form's `reset()`.",
  resume: SERVER,
  resumeAndPrerender: SERVER,
  resumeAndPrerenderToNodeStream: SERVER,
  resumeToPipeableStream: SERVER,
  unmountComponentAtNode: INVOKE,
  unstable_renderSubtreeIntoContainer: INVOKE,
  unstable_useCacheRefresh: 'Keep the data in state.',
  useActionState: 'Keep the result and a pending flag in `useState`.',
  useFormState: 'Keep the result and a pending flag in `useState`.',
  useFormStatus: 'Keep a pending flag in `useState`, and pass it down.',
  useOptimistic: 'Keep the hoped-for value in `useState`.',
};

type Name = keyof typeof INSTEAD;

export function refuse(name: Name): never {
  throw new Error(`React's ${name} is not supported by ember-cli-jsx-templates. ${INSTEAD[name]}`);
}

function stub(name: Name): () => unknown {
  // Not an arrow, since packages extend `Component` as they load.
  const thrower = function () {
    refuse(name);
  };
  if (name.endsWith('Component')) thrower.prototype.isReactComponent = {};
  // Packages call these two as they load too, so it is their results that throw.
  return name === 'lazy' || name === 'cache' ? () => thrower : thrower;
}

export function unsupported(): Record<Name, () => unknown> {
  return Object.fromEntries((Object.keys(INSTEAD) as Name[]).map((name) => [name, stub(name)])) as never;
}
