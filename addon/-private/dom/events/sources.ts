// Where an element's handlers are, and which way an event takes through the component tree.

/** Asked when an event comes, so that a new handler costs nothing. */
export interface PropSource {
  propOf(name: string, element: Element): unknown;
  /** The ancestor at which the event is when this element's handlers are called. Without it, the element itself. */
  outermostElement?(): Element | undefined;
  /** Hears of an error in one of its handlers, before that is reported. */
  explain?(error: unknown): void;
}

/** A function's element has one source. Each modifier on it, and on a template's element, is another. */
const OWN = Symbol('source');
const OF_MODIFIERS = Symbol('modifiers');

type WithSources = EventTarget & { [OWN]?: PropSource; [OF_MODIFIERS]?: PropSource[] };

export const ownSourceOf = (node: WithSources): PropSource | undefined => node[OWN];

export const hasSources = (node: WithSources): node is Element => !!(node[OWN] ?? node[OF_MODIFIERS]);

export function setOwnSource(element: WithSources, source: PropSource): void {
  element[OWN] = source;
}

/** Returns what removes it. */
export function addModifierSource(element: WithSources, source: PropSource): () => void {
  (element[OF_MODIFIERS] ??= []).push(source);
  return () => (element[OF_MODIFIERS] = element[OF_MODIFIERS]!.filter((other) => other !== source));
}

export type Handler = (argument: never) => unknown;

/** The functions that an element has for a prop. */
export function handlersOf(element: Element & WithSources, prop: string): Handler[] {
  const values = [element[OWN], ...(element[OF_MODIFIERS] ?? [])].map((source) => source?.propOf(prop, element));
  return values.filter((value): value is Handler => typeof value === 'function');
}

export interface PortalLink {
  /** Whether a child of the portal's target is its own. */
  holds(node: Node): boolean;
  /** The node around the place where the portal was written. */
  origin(): Node | undefined;
}

const portalsByTarget = new WeakMap<Node, Set<PortalLink>>();

export function linkPortal(target: Node, portal: PortalLink): () => void {
  const portals = portalsByTarget.get(target) ?? new Set();
  portalsByTarget.set(target, portals.add(portal));
  return () => portals.delete(portal);
}

function domPathOf(start: Node): Node[] {
  const path = [];
  for (let node: Node | undefined = start; node; node = node.parentNode ?? (node as ShadowRoot).host) path.push(node);
  return path;
}

/** A path of the DOM, as the component tree has it: from a portal's content it goes on where the portal was written. */
export function throughPortals(path: Node[]): Node[] {
  for (const [index, node] of path.entries()) {
    const portals = portalsByTarget.get(path[index + 1]!) ?? [];
    const origin = [...portals].find((portal) => portal.holds(node))?.origin();
    if (origin) return [...path.slice(0, index + 1), ...ancestorsOf(origin)];
  }
  return path;
}

/** The node itself comes first. */
export const ancestorsOf = (node: Node): Node[] => throughPortals(domPathOf(node));
