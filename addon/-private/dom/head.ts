// What React 19 moves to the document's head.
import type { Props } from '../values';

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** A style sheet with a `precedence`. There is one for each `href`, and it stays for good. */
export const isStyleSheet = (tag: string, props: Props): boolean =>
  (tag === 'style' || (tag === 'link' && props['rel'] === 'stylesheet')) &&
  typeof props['precedence'] === 'string' &&
  isText(props['href']) &&
  props['disabled'] == null;

/** For an element that is not within SVG. */
export function belongsInHead(tag: string, props: Props): boolean {
  if (props['itemProp'] != null || props['ember:in-place']) return false;
  if (tag !== 'link') return tag === 'title' || tag === 'meta' || isStyleSheet(tag, props);
  const { rel, href, onLoad, onError } = props;
  return isText(rel) && isText(href) && !onLoad && !onError && (rel !== 'stylesheet' || isStyleSheet(tag, props));
}

function childrenOf({ head }: Document): Element[] {
  const elements = [];
  for (let node = head.firstChild; node; node = node.nextSibling) if (node.nodeType === 1) elements.push(node);
  return elements as Element[];
}

/** Marks what the server put there, since the browser renders it again. */
const FROM_SERVER = 'data-jsx-head';

export function addToHead(element: Element, isInteractive: boolean): void {
  const { ownerDocument: document } = element;
  if (isInteractive) for (const stale of document.head.querySelectorAll(`[${FROM_SERVER}]`)) stale.remove();
  else element.setAttribute(FROM_SERVER, '');
  document.head.appendChild(element);
}

/** Sheets of one precedence stay together, and precedences keep the order in which they first came. */
export function addStyleSheet(element: Element): void {
  const { ownerDocument: document } = element;
  const precedenceOf = (sheet: Element) => sheet.getAttribute('data-precedence');
  const hrefOf = (sheet: Element) => sheet.getAttribute('data-href') ?? sheet.getAttribute('href');
  const sheets = childrenOf(document).filter((child) => precedenceOf(child) !== null);
  if (sheets.some((sheet) => hrefOf(sheet) === hrefOf(element))) return;
  const last = sheets.findLast((sheet) => precedenceOf(sheet) === precedenceOf(element)) ?? sheets.at(-1);
  document.head.insertBefore(element, last ? last.nextSibling : document.head.firstChild);
}

/**
 * ember-page-title writes to the document's one <title>, and refuses a second. So JSX shares that element: the latest
 * title that is mounted shows, and what others write meanwhile comes back when none is left.
 */
class Titles {
  private readonly texts = new Map<object, string>();
  private ofOthers = '';
  private readonly observer = new MutationObserver(() => this.show(true));

  constructor(private readonly document: Document) {}

  set(owner: object, text: string | undefined): void {
    const isFromOthers = !this.texts.size || this.observer.takeRecords().length > 0;
    if (text === undefined) this.texts.delete(owner);
    else this.texts.set(owner, text);
    this.show(isFromOthers);
  }

  private show(isFromOthers: boolean): void {
    const { document, observer, texts } = this;
    if (isFromOthers) this.ofOthers = document.title;
    observer.disconnect();
    document.title = [...texts.values()].at(-1) ?? this.ofOthers;
    const element = document.head.querySelector('title');
    if (texts.size && element) observer.observe(element, { childList: true, characterData: true, subtree: true });
  }
}

const titles = new WeakMap<Document, Titles>();

/** Without a text, the owner's title is withdrawn. */
export function setTitle(document: Document, owner: object, text?: string): void {
  if (!titles.has(document)) titles.set(document, new Titles(document));
  titles.get(document)!.set(owner, text);
}

export function setTitleOnServer(element: Element): void {
  const { ownerDocument: document } = element;
  for (const child of childrenOf(document)) if (child.tagName === 'TITLE') document.head.removeChild(child);
  document.head.appendChild(element);
}
