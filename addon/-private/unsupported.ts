// What React has and this addon does not. The compiler refuses these; a package that imports one fails only on using it.

const LINK = 'Put a <link> in index.html, or add one in an effect.';
const SERVER = 'Render on the server with FastBoot.';
const INVOKE = 'Invoke the component from a template, or use `createRoot`.';

export const INSTEAD = {
  ViewTransition: 'Call `document.startViewTransition` with `flushSync`.',
  addTransitionType: 'Call `document.startViewTransition` with `flushSync`.',
  browser: SERVER,
  cache: 'Use `useMemo`.',
  cacheSignal: 'Use an `AbortController` in an effect.',
  createFactory: 'Use `createElement`.',
  findDOMNode: 'Use a `ref`.',
  hydrate: SERVER,
  hydrateRoot: SERVER,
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
  resume: SERVER,
  resumeAndPrerender: SERVER,
  resumeAndPrerenderToNodeStream: SERVER,
  resumeToPipeableStream: SERVER,
  unmountComponentAtNode: INVOKE,
  unstable_renderSubtreeIntoContainer: INVOKE,
  unstable_useCacheRefresh: 'Keep the data in state.',
};

/** The reconciler adds the names of the component that it came from, and of its parents. */
export class UnsupportedError extends Error {
  isExplained = false;
}

export function refuse(what: string, instead: string): never {
  throw new UnsupportedError(`${what} is not supported by ember-cli-jsx-templates. ${instead}`);
}

/* @__NO_SIDE_EFFECTS__ */
export function unsupported(name: keyof typeof INSTEAD): () => never {
  return () => refuse(`React's ${name}`, INSTEAD[name]);
}
