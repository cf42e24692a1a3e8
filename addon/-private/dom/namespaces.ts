// Where an element is made: in which document, and as HTML, SVG or MathML.

export const SVG = 'http://www.w3.org/2000/svg';
export const MATH = 'http://www.w3.org/1998/Math/MathML';

export interface DomContext {
  document: Document;
  /** Nothing, for HTML. */
  namespace: string | undefined;
}

const namespaceOfTag = ({ namespace }: DomContext, tag: string): string | undefined =>
  tag === 'svg' ? SVG : tag === 'math' ? MATH : namespace;

/** For the children of an element with this tag. */
export function contextWithin(context: DomContext, tag: string): DomContext {
  const namespace = tag === 'foreignObject' ? undefined : namespaceOfTag(context, tag);
  return namespace === context.namespace ? context : { document: context.document, namespace };
}

/** For the children of a node that something else made. */
export function contextOf(parent: Node): DomContext {
  const { namespaceURI, tagName } = parent as Element;
  const isForeign = (namespaceURI === SVG && tagName !== 'foreignObject') || namespaceURI === MATH;
  return { document: parent.ownerDocument ?? (parent as Document), namespace: isForeign ? namespaceURI : undefined };
}

/** `is` names the class of a customised built-in element. */
export function createDomElement(context: DomContext, tag: string, is: unknown): Element {
  const { document } = context;
  const namespace = namespaceOfTag(context, tag);
  if (namespace) return document.createElementNS(namespace, tag);
  return typeof is === 'string' ? document.createElement(tag, { is }) : document.createElement(tag);
}
