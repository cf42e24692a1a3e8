// What `react` and `react-dom` stand for.
import { unsupported } from './-private/unsupported';
import * as hooks from './hooks';

export * from './hooks';

/** Packages choose their code by it. */
export const version = '19.2.0';

/** Updates are always batched. */
export const unstable_batchedUpdates = <Argument, Result>(update: (argument: Argument) => Result, argument: Argument) =>
  update(argument);

/** React has a stack to give only in its development build. */
export const captureOwnerStack = (): null => null;

const UNSET = Symbol.for('react.memo_cache_sentinel');

/** Where code from the React Compiler keeps what it has computed. */
export const c = (size: number): unknown[] => hooks.useMemo(() => Array(size).fill(UNSET), []);

const stubs = unsupported();

export const {
  Activity,
  Component,
  Profiler,
  PureComponent,
  Suspense,
  ViewTransition,
  act,
  addTransitionType,
  browser,
  cache,
  cacheSignal,
  createFactory,
  createRoot,
  findDOMNode,
  hydrate,
  hydrateRoot,
  lazy,
  preconnect,
  prefetchDNS,
  preinit,
  preinitModule,
  preload,
  preloadModule,
  prerender,
  prerenderToNodeStream,
  render,
  renderToPipeableStream,
  renderToReadableStream,
  renderToStaticMarkup,
  renderToString,
  requestFormReset,
  resume,
  resumeAndPrerender,
  resumeAndPrerenderToNodeStream,
  resumeToPipeableStream,
  unmountComponentAtNode,
  unstable_renderSubtreeIntoContainer,
  unstable_useCacheRefresh,
  useActionState,
  useFormState,
  useFormStatus,
  useOptimistic,
} = stubs;

export default { ...hooks, ...stubs, captureOwnerStack, version, unstable_batchedUpdates };
