// Ember has no API for context. But Glimmer renders depth first, and says when it enters and leaves a view,
// so a function that Ember invokes can ask which instance it is within, through any templates in between.
import { ignoreFocusEvents } from '../dom/listen';
import type { Bounds, View } from '../glimmer';
import type { Instance } from './instance';

/** For each of Glimmer's environments, since an error skips `leave`, and must not reach another request's page. */
const innermost = new WeakMap<object, Instance | undefined>();
let focused: HTMLElement | undefined;

export function enclosingInstance(environment: object): Instance | undefined {
  const instance = innermost.get(environment);
  return instance?.isUnmounted ? undefined : instance;
}

/** Moving an element, as Glimmer does with a row, takes the focus from it. */
function restoreFocus(): void {
  if (focused?.isConnected && document.activeElement === document.body) focused.focus({ preventScroll: true });
  focused = undefined;
  ignoreFocusEvents(false);
}

export class Boundary implements View {
  private outer: Instance | undefined;

  constructor(private readonly instance: Instance) {}

  enter(): void {
    const { environment } = this.instance.root;
    this.outer = enclosingInstance(environment);
    innermost.set(environment, this.instance);
    if (this.outer || !this.instance.root.isInteractive) return;
    focused = document.activeElement === document.body ? undefined : (document.activeElement as HTMLElement);
    ignoreFocusEvents(true);
  }

  leave(_bounds: Bounds): void {
    innermost.set(this.instance.root.environment, this.outer);
    if (!this.outer) restoreFocus();
  }
}
