// Ember has no API for context. But Glimmer renders depth first, and says when it enters and leaves a view,
// so a function that Ember invokes can ask which instance it is within, through any templates in between.
import { ignoreFocusEvents } from '../dom/listen';
import type { Bounds, View } from '../glimmer';
import type { Instance } from './instance';

let innermost: Instance | undefined;
let focused: HTMLElement | undefined;

/** An error in a template skips `leave`. What it left behind is unmounted by the time anything renders again. */
export const enclosingInstance = (): Instance | undefined => (innermost?.isUnmounted ? undefined : innermost);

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
    this.outer = enclosingInstance();
    innermost = this.instance;
    if (this.outer || !this.instance.root.isInteractive) return;
    focused = document.activeElement === document.body ? undefined : (document.activeElement as HTMLElement);
    ignoreFocusEvents(true);
  }

  leave(_bounds: Bounds): void {
    innermost = this.outer;
    if (!innermost) restoreFocus();
  }
}
