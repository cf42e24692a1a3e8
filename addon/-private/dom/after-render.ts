import { schedule } from '@ember/runloop';

/** Waits for the updates that the current event causes. Functions finish theirs in `afterRender`, so this goes last. */
export function afterRender(callback: () => void): void {
  schedule('afterRender', () => schedule('afterRender', callback));
}
