import { flushSync } from '../reconciler/scheduler';
import { renderTransitions } from '../reconciler/transition';
import { isThenable } from '../values';

function finishWork(): void {
  do flushSync();
  while (renderTransitions());
}

const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    // A test may have replaced `setTimeout` with a clock of its own.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });

/** Renders all that the callback asks for, transitions too. Awaiting it also covers promises that have settled. */
export function act<Result>(callback: () => Result): PromiseLike<Awaited<Result>> {
  const result = callback();
  if (!isThenable(result)) finishWork();
  const finish = async (): Promise<Awaited<Result>> => {
    const value = await result;
    // What a render gives to `use` may be settled already, and what that renders in turn.
    for (let round = 0; round < 3; round++) {
      finishWork();
      await nextTask();
    }
    finishWork();
    return value;
  };
  return { then: (resolve, reject) => finish().then(resolve, reject) };
}
