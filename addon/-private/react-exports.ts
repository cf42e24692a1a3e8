// All that `react` and `react-dom` export by name.
import { unsupported } from './unsupported';
import { useMemo } from '../hooks';

export * from '../hooks';

/** Packages choose their code by it. */
export const version = '19.2.0';

/** Updates are always batched. */
export const unstable_batchedUpdates = <Argument, Result>(update: (argument: Argument) => Result, argument: Argument) =>
  update(argument);

/** React has a stack to give only in its development build. */
export const captureOwnerStack = (): null => null;

const UNSET = Symbol.for('react.memo_cache_sentinel');

/** Where code from the React Compiler keeps what it has computed. */
export const c = (size: number): unknown[] => useMemo(() => Array(size).fill(UNSET), []);

export const ViewTransition = unsupported('ViewTransition');
export const addTransitionType = unsupported('addTransitionType');
export const browser = unsupported('browser');
/** Packages call it as they load. Outside a server component, React's caches nothing either. */
export const cache = <Cached>(compute: Cached): Cached => compute;
export const cacheSignal = unsupported('cacheSignal');
export const hydrateRoot = unsupported('hydrateRoot');
export const preconnect = unsupported('preconnect');
export const prefetchDNS = unsupported('prefetchDNS');
export const preinit = unsupported('preinit');
export const preinitModule = unsupported('preinitModule');
export const preload = unsupported('preload');
export const preloadModule = unsupported('preloadModule');
export const prerender = unsupported('prerender');
export const prerenderToNodeStream = unsupported('prerenderToNodeStream');
export const renderToPipeableStream = unsupported('renderToPipeableStream');
export const renderToReadableStream = unsupported('renderToReadableStream');
export const renderToStaticMarkup = unsupported('renderToStaticMarkup');
export const renderToString = unsupported('renderToString');
export const resume = unsupported('resume');
export const resumeAndPrerender = unsupported('resumeAndPrerender');
export const resumeAndPrerenderToNodeStream = unsupported('resumeAndPrerenderToNodeStream');
export const resumeToPipeableStream = unsupported('resumeToPipeableStream');
export const unstable_useCacheRefresh = unsupported('unstable_useCacheRefresh');

// React 19 has removed these, and packages test for that. They are here since a bundler refuses a name that is missing.
export const createFactory = undefined;
export const findDOMNode = undefined;
export const hydrate = undefined;
export const render = undefined;
export const unmountComponentAtNode = undefined;
export const unstable_renderSubtreeIntoContainer = undefined;
