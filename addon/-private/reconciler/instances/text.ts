import { isText } from '../../values';
import { Instance } from '../instance';

export class TextInstance extends Instance {
  private text: Text | undefined = undefined;

  adapt(node: unknown): Instance | undefined {
    return isText(node) ? this : undefined;
  }

  render(node: unknown): void {
    this.text ??= this.context.document.createTextNode(String(node));
  }

  override apply(): void {
    if (this.committed !== undefined) this.root.writes.push(this);
    super.apply();
  }

  writeDom(): void {
    this.text!.nodeValue = String(this.committed);
  }

  override get hasNodes(): boolean {
    return true;
  }

  override addNodes(nodes: Node[]): void {
    nodes.push(this.text!);
  }
}
