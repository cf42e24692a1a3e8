// `{{#each}}`, with the keys that Ember has, and `{{#each-in}}` for an object.
import { type Block, type Expr, keyword, type Local, path, type Template } from '../shared/ir';
import { isSame } from '../shared/ir-walk';
import { placeLocals } from '../shared/print/placement';
import type { Expressions } from './expressions';
import { noted } from './notes';
import { globalCall, isLiteral, operands, writtenOut } from './shapes';

const isRead = (expr: Expr | undefined, local: Local | undefined): boolean =>
  expr?.type === 'path' && expr.head === local;

export class Lists {
  private readonly used: ReadonlyMap<Local, unknown>;

  constructor(
    private readonly template: Template,
    private readonly expressions: Expressions,
  ) {
    this.used = placeLocals(template).used;
  }

  /** It changes the block's parameters, so it runs before the body is rewritten. */
  head(list: Block): Block {
    const [items] = operands(list.subject, 'jsx-keyed');
    const named = items ? [] : list.named.filter(([, key]) => !isLiteral(key, '@identity'));
    if (items) this.unwrapRows(list);
    const subject = this.expressions.value(items ?? list.subject);

    const [given, fallback, ...others] = operands(writtenOut(subject), 'or');
    const hasEmptyFallback = fallback && !others.length && isSame(writtenOut(fallback), keyword('array'));
    const source = hasEmptyFallback ? given! : subject;
    return this.overObject(list, source) ?? { ...list, subject: items ? noted(source, 'row-key') : source, named };
  }

  /** `jsx-keyed` gives rows that hold each item beside its key. */
  private unwrapRows({ body }: Block): void {
    const item = this.template.locals.find(({ init }) => isRead(init, body.params[0]))!;
    item.init = undefined;
    body.params[0] = item;
  }

  private overObject(list: Block, subject: Expr): Block | undefined {
    const [method, object] = globalCall(subject, 'Object');
    const { body } = list;
    const [item, index] = body.params;
    if (!object || !item || this.used.has(index!)) return undefined;
    const param = (hint: string): Local => ({ kind: 'local', hint, home: body });
    if (method === 'keys') {
      body.params = [item];
    } else if (method === 'values') {
      body.params = [param('key'), item];
    } else if (method === 'entries') {
      body.params = ['key', 'value'].map((hint, position) => this.partOf(item, position) ?? param(hint));
      item.init = keyword(
        'array',
        body.params.map((part) => path(part)),
      );
    } else {
      return undefined;
    }
    return { ...list, keyword: 'each-in', subject: object, named: [] };
  }

  /** The variable that destructuring gave to one part of an entry, now as a block parameter. */
  private partOf(entry: Local, position: number): Local | undefined {
    const part = this.template.locals.find(({ init }) => {
      const [source, at] = operands(init, 'jsx-nth');
      return isRead(source, entry) && source?.type === 'path' && !source.tail.length && isLiteral(at, position);
    });
    if (part) part.init = undefined;
    return part;
  }
}
