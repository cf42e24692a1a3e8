// A root that Glimmer renders for. Its template is a list of remotes, which Glimmer reads just after the root renders.
import { DEBUG } from '@glimmer/env';
import { holdFocus } from '../dom/focus';
import { removeNodes } from '../reconciler/container';
import { hot } from '../reconciler/hot';
import type { Instance } from '../reconciler/instance';
import type { ComponentInstance } from '../reconciler/instances/component';
import { Root } from '../reconciler/root';
import { noteActivity, whileUpdating } from '../reconciler/scheduler';
import type { Props } from '../values';
import { environmentsByOwner, instancesAround } from './enclosing';
import type { Bounds, View } from './glimmer';
import { RemoteList } from './remotes';
import { read, touch } from './tracking';

export const rootOf = ({ root }: Instance): EmberRoot => root as EmberRoot;

/** The root of each class, controller or test that has a function for its template. */
export const rootsBySelf = new WeakMap<object, EmberRoot>();

/** Each of FastBoot's requests counts its own ids. In a browser, all apps share one page. */
const idCounts = new WeakMap<object, number>();

export abstract class EmberRoot extends Root implements View {
  abstract readonly owner: object;
  /** The document whose elements Glimmer makes. Nothing, if there is no Glimmer to be had. */
  abstract readonly glimmerDocument: Document | undefined;
  environment: object | undefined;
  readonly remotes: RemoteList = new RemoteList(this);
  /** The class, controller or test whose template it is. */
  self: unknown;
  props: Props = {};
  protected idPrefix = '';
  /** This commit removes something of Ember's, whose hooks expect to find its DOM on the page. */
  isRemovingContent = false;
  private lateRemovals: Node[] = [];
  /** Its components read other tracked values than Glimmer knows of. */
  needsVisit = false;
  private isEntered = false;
  private hasPlacedElements = false;
  private restoreFocus: (() => void) | undefined;
  private offPage: Element | undefined;

  /** Where Glimmer renders the list. */
  get staging(): Element {
    return (this.offPage ??= this.glimmerDocument!.createElement('div'));
  }

  nextId(): string {
    const page = this.isInteractive ? idCounts : this.environment!;
    const count = idCounts.get(page) ?? 0;
    idCounts.set(page, count + 1);
    return `_${this.idPrefix}r_${count.toString(32)}_`;
  }

  get waitsForGlimmer(): boolean {
    return !this.isUnmounted && (this.needsVisit || this.remotes.isStale || this.remotes.waiting.size > 0);
  }

  callGlimmer(): void {
    touch(this, 'needsVisit');
    this.remotes.touchAgain();
  }

  override watch(instance: ComponentInstance): void {
    super.watch(instance);
    this.needsVisit = true;
  }

  /** Glimmer has rendered the comment that comes before its nodes. */
  abstract begin(start: Node): void;

  readonly opening: View = { leave: (bounds) => this.begin(bounds.firstNode()) };

  enter(): void {
    const around = instancesAround(this.environment!);
    // Glimmer may move the rows of a template within it.
    if (this.committed && this.isInteractive && !around.length) this.restoreFocus = holdFocus();
    if (!around.length) environmentsByOwner.set(this.owner, this.environment!);
    around.push(this);
    this.isEntered = true;
    this.hasPlacedElements = false;
    noteActivity(this);
    this.visit();
  }

  /** Renders what is due, and has Glimmer come again when a tracked value that its components read changes. */
  protected visit(): void {
    this.update();
    this.needsVisit = false;
    read(this as EmberRoot, 'needsVisit');
    for (const { dependencies } of this.watched) dependencies!.share();
  }

  leave(_bounds: Bounds): void {
    instancesAround(this.environment!).pop();
    this.isEntered = false;
    this.place();
  }

  override remove(nodes: Node[]): void {
    if (!this.isRemovingContent || this.isUnmounted) return super.remove(nodes);
    for (const node of nodes) this.lateRemovals.push(node);
  }

  /** One of Ember's components may look for an element as it renders, as a wormhole does for its target. */
  placeElements(hasNewParent = false): void {
    if (this.hasPlacedElements && !hasNewParent) return;
    this.hasPlacedElements = true;
    super.place();
  }

  override place(): void {
    if (this.lateRemovals.length) this.keepingFocus(() => removeNodes(this.lateRemovals.splice(0)));
    this.isRemovingContent = false;
    super.place();
    this.restoreFocus?.();
    this.restoreFocus = undefined;
  }

  override finishRound(): void {
    // Glimmer failed within it, and will never render it again.
    if (this.isEntered) {
      instancesAround(this.environment!).length = 0;
      this.removed();
    }
    super.finishRound();
  }

  removed(): void {
    if (DEBUG) hot.willRemove?.(this);
    if (this.isUnmounted) return;
    whileUpdating(() => this.unmount('cleanUpLayout'));
    noteActivity(this);
  }
}
