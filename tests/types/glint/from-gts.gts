import type { TOC } from '@ember/component/template-only';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';

interface Signature {
  Args: { title: string };
  Blocks: { default: [count: number] };
  Element: HTMLElement;
}

export const Annotated: TOC<Signature> = <template><p ...attributes>{{@title}}{{yield 1}}</p></template>;
export const Satisfying = <template><p ...attributes>{{@title}}{{yield 1}}</p></template> satisfies TOC<Signature>;
export const Plain = <template>text</template>;
export declare const Like: ComponentLike<Signature>;

export class WithClass extends Component<Signature> {
  <template><p ...attributes>{{@title}}{{yield 1}}</p></template>
}
