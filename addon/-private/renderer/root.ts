// Where Ember invokes a function. A root renders its tree just before Glimmer reads the fields that the tree writes.
import { precompileTemplate } from '@ember/template-compilation';
import { report } from '../dom/errors';
import { jsx } from '../elements/element';
import { type Bounds, defineView, Dependencies, read, type Surroundings, untrack, type View } from '../glimmer';
import type { Operand } from '../helpers/operand';
import { ATTRIBUTES, type Block, type Props } from '../values';
import { blockOf } from './blocks';
import { Boundary, enclosingInstance } from './boundary';
import { cleanUpBeforeRemovals, commitRemoval, scheduleCommit } from './commit';
import { createInstance } from './create';
import { Arrive, GuestList } from './guests';
import { takeBack } from './handover';
import type { Phase } from './instance';
import type { FunctionInstance } from './instances/function';
import { Place } from './place';
import { requestRender } from './scheduler';

/** The root of each class, controller or test that has a function for its template. */
export const rootsBySelf = new WeakMap<object, Root>();

export class Root extends Place implements View {
  readonly owner: object;
  readonly isInteractive: boolean;
  readonly environment: object;
  readonly attributeGuests = new GuestList();
  readonly blockGuests = new GuestList();
  /** The functions that read tracked values. */
  readonly watched = new Set<FunctionInstance>();
  readonly self: Operand;
  props: Props = {};
  hasRemovals = false;
  /** Reached through the root, since every kind of instance has children of every kind. */
  readonly createInstance = createInstance;
  private readonly boundary = new Boundary(this);
  private readonly blocks = new Map<string, Block>();
  private inputs: Dependencies | undefined;
  /** It has rendered, and Glimmer has yet to show the result. */
  private isAhead = false;

  /** `argument` reads `@component`, `@self`, `@args` and `@blocks`. */
  constructor(
    private readonly argument: (name: string) => Operand,
    { owner, isInteractive, environment }: Surroundings,
  ) {
    super(enclosingInstance(environment), true);
    this.environment = environment;
    this.owner = owner;
    this.isInteractive = isInteractive;
    this.self = argument('self');
    if (this.self) rootsBySelf.set(this.self, this);
    if (this.parent) (this.parent.nestedRoots ??= new Set()).add(this);
  }

  adapt(): undefined {}

  private readInputs(): void {
    const props: Props = {};
    const args = { ...this.argument('args') };
    // A paired template lists every prop that it reads, given or not.
    if (this.self) for (const name in args) if (args[name] === undefined) delete args[name];
    for (const [name, value] of Object.entries({ ...this.self?.args, ...args })) {
      props[name.replace(/^jsx-/, '')] = takeBack(value);
    }
    for (const [name, isGiven] of Object.entries(this.argument('blocks') ?? {})) {
      if (!isGiven) continue;
      if (!this.blocks.has(name)) this.blocks.set(name, blockOf(this, name));
      props[name === 'default' ? 'children' : name] = this.blocks.get(name);
    }
    props[ATTRIBUTES] = this;
    this.node = jsx(this.argument('component'), (this.props = props));
    this.isDirty = true;
  }

  enter(): void {
    this.boundary.enter();
    scheduleCommit(this);
    read(this, 'isDirty');
    if (!this.node || this.inputs?.haveChanged) this.inputs = Dependencies.of(() => this.readInputs());
    if (this.isAhead) {
      // Two renders in a row would hide the first from Glimmer, and from the effects.
      if (this.findWork()) requestRender(this);
    } else {
      this.work();
    }
    this.isAhead = false;
    this.inputs?.share();
    for (const { dependencies } of this.watched) dependencies!.share();
  }

  leave(bounds: Bounds): void {
    this.boundary.leave(bounds);
  }

  /** Renders before Glimmer begins, which is cheaper. It waits for Glimmer if Ember may have new props for it. */
  workEarly(): void {
    if (this.isAhead || this.parent || this.inputs?.haveChanged) return;
    this.isAhead = true;
    this.work();
  }

  private findWork(): boolean {
    for (const instance of this.watched) {
      if (!instance.dependencies!.haveChanged) continue;
      instance.hasChanged = true;
      instance.markDirty();
    }
    return this.isDirty || this.hasDirtyBelow;
  }

  private work(): void {
    if (!this.findWork()) return;
    untrack(() => {
      try {
        this.receive(this.node);
      } catch (error) {
        this.fail(error);
      }
      if (this.hasRemovals) cleanUpBeforeRemovals(this);
      this.hasRemovals = false;
    });
  }

  protected render(node: unknown): void {
    this.isDirty = false;
    this.showChildren(node);
  }

  /** As in React, a tree that fails to render is taken off the page. The Ember app around it goes on. */
  fail(error: unknown): void {
    if (!this.isInteractive) throw error;
    this.hasDirtyBelow = false;
    this.watched.clear();
    this.render(null);
    report(error);
  }

  removed(): void {
    if (!this.isUnmounted) untrack(() => commitRemoval(this));
  }

  protected override release(phase: Phase): void {
    this.attributeGuests.close();
    this.blockGuests.close();
    if (phase === 'cleanUpPassive') this.parent?.nestedRoots!.delete(this);
  }
}

/** Its block gets the fields of each YieldInstance. Elements come first, since they often hold a block. */
export const FunctionRoot = defineView(
  'JsxRoot',
  precompileTemplate(
    '{{#each this.leaves key="@identity" as |leaf|}}{{leaf.content}}{{/each}}{{#each this.attributeGuests.all key="@identity" as |guest|}}{{#if guest.isShown}}{{#in-element guest.parent insertBefore=null}}<Arrive @guest={{guest}}><guest.invitation.content ...attributes /></Arrive>{{/in-element}}{{/if}}{{/each}}{{#each this.blockGuests.all key="@identity" as |guest|}}{{#if guest.isShown}}{{#in-element guest.parent insertBefore=null}}<Arrive @guest={{guest}}>{{yield guest.invitation.content}}</Arrive>{{/in-element}}{{/if}}{{/each}}',
    { strictMode: true, scope: () => ({ Arrive }) },
  ),
  { open: (argument, surroundings) => new Root(argument, surroundings) },
);
