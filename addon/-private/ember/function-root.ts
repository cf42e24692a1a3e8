// Where Ember invokes a function: its arguments and blocks become props.
import { precompileTemplate } from '@ember/template-compilation';
import { DEBUG } from '@glimmer/env';
import { listenAround } from '../dom/events/listen';
import { contextOf } from '../dom/namespaces';
import { jsx } from '../elements/element';
import type { Instance } from '../reconciler/instance';
import { requestRender } from '../reconciler/scheduler';
import { ATTRIBUTES, type Block, type Props } from '../values';
import { originalOf } from './arguments';
import { blockOf } from './blocks';
import { createForGlimmer } from './create';
import { instancesAround } from './enclosing';
import { type Bounds, defineView, type ReadArgument, type Surroundings } from './glimmer';
import { showInInspector } from './inspector';
import { Marker } from './marker';
import { rootsByStart } from './node-range';
import { EmberRoot, rootsBySelf } from './root';
import { Dependencies } from './tracking';

/** In a browser, the app that last invoked a function. `createRoot` is called with no owner, and takes this one. */
export const latest: { owner?: WeakRef<object> } = {};

class InvokedRoot extends EmberRoot {
  readonly owner: object;
  readonly isInteractive: boolean;
  glimmerDocument: Document | undefined;
  /** The comments that its nodes stand between, so that Glimmer moves and removes them with those. */
  private start: Node | undefined;
  private last: Node | null = null;
  private readonly blocks = new Map<string, Block>();
  private inputs: Dependencies | undefined;

  /** `argument` reads `@component`, `@self`, `@args` and `@blocks`. */
  constructor(
    private readonly argument: ReadArgument,
    { owner, isInteractive, environment }: Surroundings,
  ) {
    super(instancesAround(environment).findLast(({ isUnmounted }) => !isUnmounted));
    this.owner = owner;
    this.isInteractive = isInteractive;
    this.environment = environment;
    if (DEBUG) showInInspector(environment);
    this.self = argument('self');
    if (this.self) rootsBySelf.set(this.self, this);
    if (this.parent) (this.parent.nestedRoots ??= new Set()).add(this);
    else if (isInteractive && latest.owner?.deref() !== owner) latest.owner = new WeakRef(owner);
  }

  get parentNode(): Node | null | undefined {
    return this.start?.parentNode;
  }

  override get end(): Node | null {
    // In the first render, Glimmer has yet to add its last comment, before whatever follows the first.
    if (!this.last) return this.start?.nextSibling ?? null;
    return this.last.parentNode === this.parentNode ? this.last : null;
  }

  override createInstance(parent: Instance, node: unknown): Instance {
    return createForGlimmer(this, parent, node) ?? super.createInstance(parent, node);
  }

  private readInputs(): void {
    const props: Props = {};
    const args = { ...this.argument<Props>('args') };
    // A paired template lists every prop that it reads, given or not.
    if (this.self) for (const name in args) if (args[name] === undefined) delete args[name];
    for (const [name, value] of Object.entries({ ...(this.self as { args?: Props } | undefined)?.args, ...args })) {
      props[name.replace(/^jsx-/, '')] = originalOf(value);
      if (/^(children|key|ref)$/.test(name)) props[`arg:${name}`] = props[name];
    }
    // To Ember it is an argument like any other, so a new one must not make the component anew.
    delete props['key'];
    const blocks = this.argument<Props | undefined>('blocks') ?? {};
    for (const [name, isGiven] of Object.entries(blocks)) {
      if (!isGiven || name.startsWith('jsx-params-')) continue;
      if (!this.blocks.has(name))
        this.blocks.set(name, Object.assign(blockOf(this, name), { takesParams: !!blocks[`jsx-params-${name}`] }));
      props[name === 'default' ? 'children' : name.replace(/^jsx-block-/, 'block:')] = this.blocks.get(name);
    }
    props[ATTRIBUTES] = this;
    this.input = { children: jsx(this.argument('component'), (this.props = props)) };
  }

  /** Its first render waits for this, since only the parent element can say how its elements are made. */
  begin(start: Node): void {
    if (this.start) return;
    this.start = start;
    this.context = contextOf(start.parentNode!);
    this.glimmerDocument = this.context.document;
    rootsByStart.set(start, this);
    // Within another root, it may be in an element that has yet to be placed.
    if (this.isInteractive && (!this.parent || start.isConnected)) listenAround(start);
    this.takeInputs();
    this.visit();
  }

  private takeInputs(): void {
    this.inputs = Dependencies.of(() => this.readInputs());
    requestRender(this);
  }

  protected override visit(): void {
    if (!this.start) return;
    if (this.inputs?.haveChanged) this.takeInputs();
    super.visit();
    this.inputs?.share();
  }

  override leave(bounds: Bounds): void {
    this.last = bounds.lastNode();
    super.leave(bounds);
  }
}

/** Its block gets the fields of each YieldInstance. Each <tbody> is what Glimmer moves and removes. */
export const FunctionRoot = defineView(
  'JsxRoot',
  precompileTemplate(
    `<Marker @view={{this.opening}} />
    {{~#in-element this.staging insertBefore=null~}}
      {{~#each this.remotes.all key="@identity" as |remote|~}}
        <tbody><remote.content ...attributes as |block|>{{yield block}}</remote.content></tbody>
      {{~/each~}}
    {{~/in-element~}}`,
    { strictMode: true, scope: () => ({ Marker }) },
  ),
  {
    open(argument, surroundings) {
      const given = argument<EmberRoot | undefined>('root');
      return given
        ? Object.assign(given, { environment: surroundings.environment })
        : new InvokedRoot(argument, surroundings);
    },
  },
);
