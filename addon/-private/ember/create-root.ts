// React's `createRoot`. Glimmer is asked for a renderer only once the root has something for it to render.
import * as glimmer from '@ember/-internals/glimmer';
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { isDestroying } from '@ember/destroyable';
import type Owner from '@ember/owner';
import { precompileTemplate } from '@ember/template-compilation';
import { VERSION } from '@ember/version';
import { DEBUG } from '@glimmer/env';
import { listenAround } from '../dom/events/listen';
import { contextOf } from '../dom/namespaces';
import { childNodesOf, removeNodes } from '../reconciler/container';
import { hot } from '../reconciler/hot';
import type { ErrorInfo, Instance } from '../reconciler/instance';
import { flushSync, requestRender } from '../reconciler/scheduler';
import { createForGlimmer } from './create';
import { FunctionRoot, latest } from './function-root';
import { EmberRoot } from './root';

interface Options {
  owner?: object;
  identifierPrefix?: string;
  onUncaughtError?(error: unknown, info: ErrorInfo): void;
  onCaughtError?(error: unknown, info: ErrorInfo): void;
}

interface Rendered {
  destroy(): void;
}

/** From Ember 6.8 to 6.11, it crashes on a template that the app has rendered too. */
const canRenderComponent = (): boolean => 'renderComponent' in glimmer && !/^6\.([89]|1[01])\./.test(VERSION);

const NO_OWNER = {};
const CLASSIC_NAME = 'component:-jsx-root';

const rootTemplate = () =>
  precompileTemplate('<FunctionRoot @root={{@root}} />', { strictMode: true, scope: () => ({ FunctionRoot }) });
const Holder = /* @__PURE__ */ setComponentTemplate(/* @__PURE__ */ rootTemplate(), /* @__PURE__ */ templateOnly());

/** Without `renderComponent`, only a classic component can be rendered by itself. */
function renderWithClassic(root: object, owner: Owner & { hasRegistration(name: string): boolean }): Rendered {
  if (!owner.hasRegistration(CLASSIC_NAME)) owner.register(CLASSIC_NAME, class extends glimmer.Component {});
  const layout = precompileTemplate('<Holder @root={{this.root}} />', { strictMode: true, scope: () => ({ Holder }) });
  const component = owner.factoryFor(CLASSIC_NAME)!.create({ root, layout } as object) as glimmer.Component;
  return component.appendTo(document.createElement('div') as never);
}

class ContainerRoot extends EmberRoot {
  readonly owner: object;
  readonly isInteractive = true;
  readonly glimmerDocument: Document | undefined;
  private hasRenderer = false;
  private rendered: Rendered | undefined;

  constructor(
    readonly parentNode: Element,
    private readonly options: Options,
  ) {
    super(undefined);
    const ofApp = latest.owner?.deref();
    this.owner = options.owner ?? (ofApp && !isDestroying(ofApp) ? ofApp : NO_OWNER);
    this.glimmerDocument = canRenderComponent() || this.owner !== NO_OWNER ? document : undefined;
    this.idPrefix = options.identifierPrefix ?? '';
    this.context = contextOf(parentNode);
    listenAround(parentNode);
  }

  override createInstance(parent: Instance, node: unknown): Instance {
    return (this.glimmerDocument && createForGlimmer(this, parent, node)) ?? super.createInstance(parent, node);
  }

  show(children: unknown): void {
    if (this.isUnmounted) throw new Error('This root has been unmounted. Make a new one with createRoot.');
    this.input = { children };
    requestRender(this);
  }

  override apply(): void {
    if (this.committed === undefined) this.parentNode.textContent = '';
    super.apply();
  }

  begin(): void {}

  override callGlimmer(): void {
    if (this.hasRenderer || !this.glimmerDocument) return super.callGlimmer();
    // Set first, so that a render that throws is not tried without end.
    this.hasRenderer = true;
    const { owner } = this;
    this.rendered = canRenderComponent()
      ? glimmer.renderComponent(Holder, { owner, args: { root: this }, into: document.createElement('div') })
      : renderWithClassic(this, owner as never);
  }

  /** As in React, an error that nothing catches empties the root, wherever it comes from. */
  override failAfterRender(error: unknown, info: ErrorInfo): void {
    if (DEBUG) hot.didFail?.(this);
    if (!this.isUnmounted) this.show(null);
    super.failAfterRender(error, info);
  }

  override reportUncaught(error: unknown, info: ErrorInfo): void {
    if (this.options.onUncaughtError) this.options.onUncaughtError(error, info);
    else super.reportUncaught(error, info);
  }

  override reportCaught(error: unknown, info: ErrorInfo): void {
    if (this.options.onCaughtError) this.options.onCaughtError(error, info);
    else super.reportCaught(error, info);
  }

  close(): void {
    flushSync(() => {
      const nodes = childNodesOf(this);
      this.removed();
      this.rendered?.destroy();
      removeNodes(nodes);
    });
  }
}

export function createRoot(
  container: Element,
  options: Options = {},
): { render(children: unknown): void; unmount(): void } {
  if (!container?.nodeType)
    throw new TypeError(`createRoot needs a DOM element to render in, not ${String(container)}.`);
  const root = new ContainerRoot(container, options);
  return { render: (children) => root.show(children), unmount: () => root.close() };
}
