// A component's state, and the updates that wait for a render. An urgent render skips those of a transition. The
// transition then starts from the state before them, and applies all that came later again, in order.
import type { ComponentInstance } from './instances/component';
import type { Change, Render } from './render';
import { currentTransition, type Transition } from './transition';

interface Update<Action> {
  action: Action;
  transition: Transition | undefined;
  /** It was made by the render that takes it, and goes if that render does. */
  isFromRender: boolean;
  onCommit: (() => void) | undefined;
}

/** What a render that is under way has done with the queue. */
interface Draft<State, Action> {
  committedState: State;
  seen: number;
  applied: Update<Action>[];
  skipped?: { index: number; state: State };
}

export class UpdateQueue<State, Action> implements Change {
  /** The state before the first update that is still here. */
  private base: State;
  private updates: Update<Action>[] = [];
  private draft: Draft<State, Action> | undefined;

  constructor(
    private readonly instance: ComponentInstance,
    public state: State,
  ) {
    this.base = state;
  }

  get isEmpty(): boolean {
    return !this.updates.length;
  }

  add(action: Action, onCommit?: () => void): void {
    const { instance } = this;
    if (instance.isUnmounted) return;
    const isFromRender = instance.isRendering;
    const transition = isFromRender ? undefined : currentTransition();
    this.updates.push({ action, transition, isFromRender, onCommit });
    instance.invalidate(transition);
  }

  private draftIn(render: Render): Draft<State, Action> {
    if (!this.draft) {
      this.draft = { committedState: this.state, seen: 0, applied: [] };
      this.state = this.base;
      render.add(this);
    }
    return this.draft;
  }

  process(reduce: (state: State, action: Action) => State, render: Render): State {
    if (!this.updates.length) return this.state;
    const draft = this.draftIn(render);
    while (draft.seen < this.updates.length) {
      const update = this.updates[draft.seen++]!;
      if (render.includes(update.transition)) {
        this.state = reduce(this.state, update.action);
        draft.applied.push(update);
      } else {
        draft.skipped ??= { index: draft.seen - 1, state: this.state };
      }
    }
    return this.state;
  }

  /** For state that is derived while rendering. */
  replace(state: State, render: Render): void {
    this.draftIn(render);
    this.state = state;
  }

  apply(): void {
    const { seen, skipped, applied } = this.draft!;
    this.draft = undefined;
    this.base = skipped ? skipped.state : this.state;
    this.updates.splice(0, skipped?.index ?? seen);
    for (const update of applied) {
      update.onCommit?.();
      update.transition = update.onCommit = undefined;
      update.isFromRender = false;
    }
  }

  revert(): void {
    this.state = this.draft!.committedState;
    this.draft = undefined;
    this.updates = this.updates.filter(({ isFromRender }) => !isFromRender);
  }
}
