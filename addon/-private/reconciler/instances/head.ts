// A <title>, <meta>, <link> or style sheet, which goes to the document's head wherever it is written.
import { addStyleSheet, addToHead, belongsInHead, isStyleSheet, setTitle, setTitleOnServer } from '../../dom/head';
import { afterRender } from '../../ember/run-loop';
import type { JsxElement } from '../../elements/element';
import type { Props } from '../../values';
import { removeNodes } from '../container';
import { HostInstance } from './host';

export class HeadInstance extends HostInstance {
  private get props(): Props {
    return (this.node as JsxElement).props;
  }

  override addNodes(): void {}

  /** A style sheet is never changed, so another address makes another one. */
  protected override fits(props: Props): boolean {
    const sheetOf = (each: Props) => isStyleSheet(this.tag, each) && each['href'];
    return belongsInHead(this.tag, props) && sheetOf(props) === sheetOf(this.props);
  }

  protected override write(props: Props): void {
    if (!isStyleSheet(this.tag, props)) return super.write(props);
    if (this.written) return;
    const { href, precedence, ...rest } = props;
    super.write({ ...rest, [this.tag === 'style' ? 'data-href' : 'href']: href, 'data-precedence': precedence });
  }

  override apply(): void {
    super.apply();
    this.markWork();
  }

  override finishDom(): void {
    const { isInteractive } = this.root;
    const element = this.element!;
    if (this.tag === 'title') {
      if (isInteractive) setTitle(this.context.document, this, this.textOf(this.props));
      // ember-page-title writes its own after the render.
      else afterRender(() => afterRender(() => this.isUnmounted || setTitleOnServer(element)));
    } else if (!element.parentNode) {
      if (isStyleSheet(this.tag, this.props)) addStyleSheet(element);
      else addToHead(element, isInteractive);
    }
  }

  protected override destroy(): void {
    if (this.tag === 'title' && this.root.isInteractive) setTitle(this.context.document, this);
    else if (!isStyleSheet(this.tag, this.props)) removeNodes([this.element!]);
  }
}
