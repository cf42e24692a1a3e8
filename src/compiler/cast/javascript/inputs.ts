// What extracted JavaScript reads from outside itself, and how each name reaches it.
import { browser } from 'globals';
import { type Expr, isRowParam, path } from '../../ir';
import { isMember, memberName, withoutTypes } from '../../parse/nodes';
import { type Ancestry, isCalled, isMutated, isWritten, memberAbove, type Reference } from '../../parse/references';
import type { Context, Variable } from '../context';
import { isGlobal } from '../expressions/globals';
import { property } from '../expressions/members';
import { lower, objectOf } from '../lower';
import { requireVisible } from '../outer-names';
import type { Replacement } from '../unit';
import type { Props } from '../values';
import { readVariable } from '../variables';

const nameOf = (member: Ancestry | undefined) =>
  member && isMember(member.node) ? memberName(member.node) : undefined;

/** A value made in the component's body would be made anew on each of React's renders, but not on ours. */
function isMadeHere({ node }: Variable): boolean {
  const init = node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init;
  return !!init && /^(New|Array|Object)Expression$/.test(withoutTypes(init).type);
}

export class Inputs {
  private readonly args = new Map<string, () => Expr>();
  private readonly propsRead = new Map<string, Set<string | undefined>>();
  private readonly replacements: Replacement[] = [];
  private readonly self: string;

  constructor(
    private readonly references: Reference[],
    private readonly cx: Context,
  ) {
    this.self = `self${cx.unit.outline.suffix}`;
  }

  /** Refuses what no output could hold. */
  check(): void {
    const { cx } = this;
    const { file, outline } = cx.unit;
    for (const reference of this.references) {
      const { name, node, ancestors } = reference;
      const variable = cx.scope.find(name);
      if (name === 'arguments' || name === 'super') throw file.error('unsupported-syntax', node, `\`${name}\``);
      if (variable) {
        if (isWritten(ancestors) || (isMadeHere(variable) && isMutated(reference)))
          throw file.error('mutation', node, `Changing \`${name}\``);
      } else if (name === 'this') {
        outline.checkUseOfThis(reference, cx.unit.site);
      } else if (cx.scope.outer.find(name)) {
        outline.checkUseInJavaScript(reference, cx.scope.outer);
      } else if (isCalled(ancestors) && !this.isHostGlobal(name) && !Object.hasOwn(browser, name)) {
        throw /^use[A-Z]/.test(name) ? file.reactError(name, node) : file.error('helper-in-javascript', node, name);
      }
    }
  }

  collect(): { params: string[]; args: Expr[]; replacements: Replacement[] } {
    for (const reference of this.references) this.add(reference);
    // `jsx-on` can leave the last ones unread.
    const inputs = [...this.args]
      .map(([param, arg]) => ({ param, arg: arg() }))
      .sort((a, b) => +isRowParam(a.arg) - +isRowParam(b.arg));
    return {
      params: inputs.map(({ param }) => param),
      args: inputs.map(({ arg }) => arg),
      replacements: this.replacements,
    };
  }

  private add(reference: Reference): void {
    const { cx } = this;
    const { name, node, ancestors } = reference;
    const variable = cx.scope.find(name);
    if (variable) {
      const value = readVariable(variable, node, cx);
      if (value.kind === 'props') this.addProps(name, value, ancestors);
      else this.args.set(name, () => lower(value, cx));
    } else if (name === 'this') {
      this.addThis(reference);
    } else if (cx.scope.outer.find(name)) {
      requireVisible(name, node, cx);
    } else if (name === 'props') {
      this.addProps(name, { kind: 'props', node, omitted: [] }, ancestors);
    } else if (!this.isHostGlobal(name) && !isCalled(ancestors)) {
      this.addPropertyOfThis(reference);
    }
  }

  private isHostGlobal(name: string): boolean {
    return (
      isGlobal(name) ||
      name === 'process' ||
      name === 'require' ||
      (!/^[a-z]/.test(name) && Object.hasOwn(browser, name))
    );
  }

  /** Passes only the props that are read, where that is known, so that the others cause no update. */
  private addProps(param: string, props: Props, ancestors: Ancestry | undefined): void {
    const { cx } = this;
    const member = memberAbove(ancestors);
    if (isWritten(member?.outer)) throw cx.unit.file.error('mutation', props.node, 'Assigning to a prop');
    const read = this.propsRead.get(param) ?? new Set();
    this.propsRead.set(param, read.add(nameOf(member)));
    this.args.set(param, () => {
      if (read.has(undefined)) return lower(props, cx);
      return objectOf([...read].map((name) => [name!, lower(property(props, name!, props.node, cx), cx)]));
    });
  }

  private addThis({ node, ancestors }: Reference): void {
    const { site, outline } = this.cx.unit;
    const member = memberAbove(ancestors);
    const name = nameOf(member);
    const hasOwnArgs = !!site.classNode && site.keepsClass;
    if (member && (name === 'props' || (name === 'args' && !hasOwnArgs))) {
      const param = `props${outline.suffix}`;
      this.replace(member.node, param);
      this.addProps(param, { kind: 'props', node, omitted: [] }, member.outer);
    } else {
      this.replace(node, this.readSelf());
    }
  }

  /** An undeclared name is a property of `this`, here as anywhere in a template. */
  private addPropertyOfThis({ name, node, ancestors }: Reference): void {
    const self = this.readSelf();
    const owner = Object.hasOwn(browser, name) ? `(${self} && '${name}' in ${self} ? ${self} : globalThis)` : self;
    const parent = ancestors?.node.type === 'AssignmentPattern' ? ancestors.outer?.node : ancestors?.node;
    const isShorthand = parent?.type === 'ObjectProperty' && parent.shorthand && parent.key.start === node.start;
    // A line that begins with a bracket would continue the line above.
    const safeOwner = owner === self ? owner : `Object${owner}`;
    this.replace(node, `${isShorthand ? `${name}: ` : ''}${safeOwner}.${name}`);
  }

  private readSelf(): string {
    this.args.set(this.self, () => path({ kind: 'this' }));
    return this.self;
  }

  private replace({ start, end }: Reference['node'], text: string): void {
    this.replacements.push({ start: start!, end: end!, text });
  }
}
