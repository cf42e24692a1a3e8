// A template must name each block and argument that it takes, so the compiler looks for the names of a file's props.
// It goes by spelling: a name too many costs a little output, and changes nothing.
import * as t from '@babel/types';
import { expressionOf } from '../shared/markup/jsx-attributes';
import { isBlockName } from '../shared/names';
import {
  isCall,
  isElementName,
  isFunction,
  isMember,
  memberName,
  parametersOf,
  staticKey,
  withoutTypes,
} from '../shared/parse/nodes';

export class PropNames {
  /** Each name that is read from something, with the names under which the file then knows it. */
  private readonly read: { from: string; name: string; local: string }[] = [];
  /** What may hold a component's props. */
  private readonly holders = new Set(['', 'props', 'args']);
  private readonly usedAsFunctions = new Set<string>();
  /** Whether the file calls `hasBlockParams`. */
  asksForParams = false;

  /** `isComponent`: the node is a function whose parameter may be props. */
  note(node: t.Node, isComponent: boolean): void {
    if (isMember(node)) {
      const [from, name] = [spellingOf(node.object), memberName(node)];
      if (from && name) this.read.push({ from, name, local: name });
    } else if (isFunction(node)) {
      const [first] = parametersOf(node);
      const param = t.isAssignmentPattern(first) ? first.left : first;
      if (!isComponent) return;
      if (t.isIdentifier(param)) this.holders.add(param.name);
      else this.notePattern(param, '');
    } else if (node.type === 'VariableDeclarator' && node.init) {
      this.notePattern(node.id, spellingOf(node.init));
    } else if (isCall(node)) {
      this.noteUse(node.callee);
      if (spellingOf(node.callee) === 'map') this.noteUse(node.arguments[0]);
    } else if (node.type === 'ObjectExpression') {
      for (const property of node.properties)
        if (t.isObjectProperty(property) && property.shorthand) this.noteUse(property.value);
    } else if (node.type === 'JSXOpeningElement' && !(t.isJSXIdentifier(node.name) && isElementName(node.name.name))) {
      for (const attribute of node.attributes) if (t.isJSXAttribute(attribute)) this.noteUse(expressionOf(attribute));
    }
  }

  private notePattern(pattern: t.Node | undefined, from: string | undefined): void {
    if (!t.isObjectPattern(pattern) || from === undefined) return;
    for (const property of pattern.properties) {
      if (t.isRestElement(property)) {
        if (t.isIdentifier(property.argument)) this.holders.add(property.argument.name);
        continue;
      }
      const name = staticKey(property.key, property.computed);
      const target = t.isAssignmentPattern(property.value) ? property.value.left : property.value;
      if (name) this.read.push({ from, name, local: t.isIdentifier(target) ? target.name : name });
    }
  }

  private noteUse(written: t.Node | undefined): void {
    const node = written && withoutTypes(written);
    if (t.isLogicalExpression(node)) [node.left, node.right].forEach((side) => this.noteUse(side));
    else if (t.isConditionalExpression(node)) [node.consequent, node.alternate].forEach((side) => this.noteUse(side));
    else if (node) this.usedAsFunctions.add(spellingOf(node) ?? '');
  }

  /** For `yield(named({ to }))` and `hasBlock(name)`. */
  addBlock(name: string): void {
    this.read.push({ from: '', name, local: name });
    this.usedAsFunctions.add(name);
  }

  get all(): string[] {
    return [...new Set(this.read.filter(({ from }) => this.holders.has(from)).map(({ name }) => name))];
  }

  /** The props that are called or passed on, and so may be named blocks. */
  get blocks(): string[] {
    const found = this.read.filter(
      ({ from, name, local }) =>
        this.holders.has(from) &&
        (/^block:[a-z][\w-]*$/.test(name) ||
          (this.usedAsFunctions.has(local) &&
            (isBlockName(name) || name === 'inverse') &&
            !/^(children$|on[A-Z])/.test(name))),
    );
    return [...new Set(found.map(({ name }) => name))];
  }
}

/** `a` for both `a` and `b.a`. */
export function spellingOf(written: t.Node): string | undefined {
  const node = withoutTypes(written);
  return t.isIdentifier(node) ? node.name : isMember(node) ? memberName(node) : undefined;
}
