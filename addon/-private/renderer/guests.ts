// A block and `...attributes` exist only in the template of the component that Ember invoked: a root. JSX that uses
// one leaves a placeholder where it stands. The root renders it as a guest, and the guest moves into the placeholder.
import { precompileTemplate } from '@ember/template-compilation';
import { type Bounds, defineView, touch, type View, withView, write } from '../glimmer';
import { Boundary } from './boundary';
import type { Instance } from './instance';

/** Lists that changed after Glimmer had passed them. It must come by again before any effect runs. */
export const unseenLists = new Set<GuestList>();

export class GuestList {
  private readonly guests = new Set<Guest>();
  private isClosed = false;

  get all(): Guest[] {
    unseenLists.delete(this);
    return [...this.guests];
  }

  set(guest: Guest, isPresent: boolean): void {
    if (this.isClosed) return;
    if (isPresent) this.guests.add(guest);
    else this.guests.delete(guest);
    unseenLists.add(this);
    touch(this, 'all');
  }

  close(): void {
    this.isClosed = true;
    unseenLists.delete(this);
  }
}

interface Invitation {
  list: GuestList;
  instance: Instance;
  /** What the root's template needs to render it. */
  content: object;
}

class Guest implements View {
  isShown = true;
  parent: Element | undefined;
  end: ChildNode | undefined;

  constructor(readonly invitation: Invitation) {}

  leave(placeholder: Bounds): void {
    if (this.parent) return;
    this.parent = placeholder.parentElement();
    this.end = placeholder.lastNode();
    this.invitation.list.set(this, true);
  }

  /** Its DOM goes with the placeholder, so Glimmer must not update it again. */
  removed(): void {
    write(this, 'isShown', false);
    this.invitation.list.set(this, false);
  }
}

const Placeholder = defineView('JsxPlaceholder', precompileTemplate('<!----><!---->', { strictMode: true }), {
  open: (argument) => new Guest(argument('view')),
});

export const placeholder = (list: GuestList, instance: Instance, content: object): object =>
  withView(Placeholder, instance.root.owner, { list, instance, content } satisfies Invitation);

/** `{{#in-element}}` renders at the end of the placeholder's parent. This moves the result into the placeholder. */
class Arrival extends Boundary {
  private hasArrived = false;

  constructor(private readonly guest: Guest) {
    super(guest.invitation.instance);
  }

  override leave(bounds: Bounds): void {
    super.leave(bounds);
    if (this.hasArrived) return;
    this.hasArrived = true;
    const nodes = [bounds.firstNode()];
    while (nodes.at(-1) !== bounds.lastNode()) nodes.push(nodes.at(-1)!.nextSibling!);
    for (const node of nodes) this.guest.parent!.insertBefore(node, this.guest.end!);
  }
}

export const Arrive = defineView('JsxGuest', precompileTemplate('{{yield}}', { strictMode: true }), {
  open: (argument) => new Arrival(argument('guest')),
});
