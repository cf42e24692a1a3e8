// What `react` and `react-dom` stand for.
import { unsupported } from './-private/unsupported';
import * as hooks from './hooks';

export * from './hooks';

/** Packages choose their code by it. */
export const version = '19.2.0';

/** Updates are always batched. */
export const unstable_batchedUpdates = <Argument, Result>(update: (argument: Argument) => Result, argument: Argument) =>
  update(argument);

const stubs = unsupported();

export const {
  Activity,
  Component,
  PureComponent,
  Profiler,
  Suspense,
  ViewTransition,
  act,
  cache,
  createRoot,
  findDOMNode,
  hydrateRoot,
  lazy,
  render,
  useActionState,
  useFormStatus,
  useOptimistic,
} = stubs;

export default { ...hooks, ...stubs, version, unstable_batchedUpdates };
