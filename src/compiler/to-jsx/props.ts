// The arguments and blocks that a template uses, as props.
import { ARGUMENT_PREFIX, BLOCK_PREFIX, TAKEN_PROPS } from '../shared/handlebars-names';
import { isBlockName } from '../shared/names';
import { ANY, type Code, field, isIdentifierName, propertyKey } from './code';
import type { Conversion } from './conversion';
import { printShape, type Shape } from './shapes';

interface Prop {
  local: string;
  shape: Shape;
  /** Set for a block. */
  block?: string;
}

export class Props {
  private readonly all = new Map<string, Prop>();

  constructor(private readonly cx: Conversion) {}

  argument(name: string): Code {
    const key = TAKEN_PROPS.has(name) ? ARGUMENT_PREFIX + name : name;
    if (!this.all.has(key))
      this.all.set(key, { local: this.cx.names.variable(name === 'children' ? 'childrenArgument' : name), shape: {} });
    const { local, shape } = this.all.get(key)!;
    return { text: local, type: this.cx.owner?.argumentTypes.get(name) ?? ANY, shape };
  }

  /** A prop that is called stands for both the block and the argument of its name, so that must not be in use. */
  private isOnlyBlock(name: string): boolean {
    const { survey, owner, options, spellsOutBlocks } = this.cx;
    const isArgument =
      survey.arguments.has(name) || (!!owner && new RegExp(`args\\??\\.${name}\\b`).test(owner.source));
    const isUsable =
      isBlockName(name) && isIdentifierName(name) && !/^(on[A-Z]|use[A-Z]|(children|key|ref)$)/.test(name);
    const isClassic = !!owner && owner.base !== 'glimmer';
    return (
      isUsable && survey.yields.has(name) && !isArgument && !isClassic && options.role !== 'route' && !spellsOutBlocks
    );
  }

  /** The variable that holds a block. */
  block(name: string): string {
    const known = [...this.all.values()].find(({ block }) => block === name);
    if (known) return known.local;
    const { names } = this.cx;
    let [key, local] = ['children', 'children'];
    if (name !== 'default') {
      const written = name === 'inverse' ? 'else' : name;
      const isPlain = this.isOnlyBlock(name) && names.isFree(name);
      [key, local] = isPlain ? [name, names.fresh(name)] : [BLOCK_PREFIX + written, names.variable(`${written}-block`)];
    }
    this.all.set(key, { local, shape: {}, block: name });
    return local;
  }

  /** `children` goes last, as is usual. */
  private get entries(): [string, Prop][] {
    return [...this.all].sort(([, a], [, b]) => Number(a.block === 'default') - Number(b.block === 'default'));
  }

  get keys(): string[] {
    return [...this.all.keys()];
  }

  get pattern(): string | undefined {
    return this.all.size ? `{ ${this.entries.map(([key, { local }]) => field(key, local)).join(', ')} }` : undefined;
  }

  /** The members of an interface, apart from those that `isDeclared` elsewhere. */
  members(isDeclared: (key: string) => boolean): string[] {
    return this.entries
      .filter(([key]) => !isDeclared(key))
      .map(
        ([key, { shape, block }]) => `${propertyKey(key)}?: ${block ? this.typeOfBlock(block) : printShape(shape)};`,
      );
  }

  private typeOfBlock(name: string): string {
    const { survey, names } = this.cx;
    const count = survey.yields.get(name) ?? 0;
    const params = Array.from({ length: count }, (_, at) => `${count > 1 ? `value${at + 1}` : 'value'}: unknown`);
    return name === 'default' && !count
      ? names.use('Renderable')
      : `(${params.join(', ')}) => ${names.use('Renderable')}`;
  }
}
