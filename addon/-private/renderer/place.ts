import { write } from '../glimmer';
import { Instance, type Leaf } from './instance';
import { reconcile } from './reconcile';

/** An instance whose children Glimmer shows with one `{{#each}}`, however deep in functions and arrays they are. */
export abstract class Place extends Instance {
  leaves: Leaf[] = [];
  private isStale = false;

  override leavesChanged(): void {
    this.isStale = true;
  }

  protected showChildren(children: unknown): void {
    reconcile(this, children);
    this.refresh();
  }

  override descend(): void {
    super.descend();
    this.refresh();
  }

  override salvage(keepsDom: boolean): Instance {
    this.isStale = true;
    super.salvage(keepsDom);
    this.refresh();
    return this;
  }

  private refresh(): void {
    if (!this.isStale) return;
    this.isStale = false;
    const leaves: Leaf[] = [];
    for (const child of this.children) child.addLeaves(leaves);
    this.publish(leaves);
  }

  protected publish(leaves: Leaf[]): void {
    write(this, 'leaves', leaves);
  }
}
