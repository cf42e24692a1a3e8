import type * as t from '@babel/types';
import { CompileError, type SourceFile } from '../errors/compile-error';
import { LIMITS } from '../limits';
import { firstFrom, forEachChild, isMember, type Jsx, memberName, patternNames, withoutTypes } from './nodes';

/** Half of the AST's memory, which the garbage collector would copy again and again in a large file. */
function dropUnread(node: t.Node): void {
  node.loc = null;
  if (node.type === 'JSXElement') node.closingElement = null;
  else if (node.type === 'JSXText') node.extra = undefined;
}

/** Facts about a whole file, by spelling. They only ever make the cast more careful; scopes resolve names. */
export class Survey {
  readonly tags = new Set<string>();
  /** Names that are called, as `name()`, `x.name()`, `new name()` or `.map(name)`. */
  readonly called = new Set<string>();
  /** Where each name is last assigned. */
  readonly lastAssignment = new Map<string, number>();
  hasThis = false;
  /** The second argument of a `memo(…)`. */
  comparison: t.Node | undefined;
  private readonly jsx: Jsx[] = [];

  constructor(program: t.Program, file: SourceFile) {
    let depth = 0;
    const visit = (node: t.Node): void => {
      const { type } = node;
      dropUnread(node);
      // Most of a template's nodes, and none of them matters here.
      if (type === 'JSXText' || type === 'JSXIdentifier' || type === 'Identifier') return;
      if (++depth > LIMITS.syntaxDepth) {
        throw new CompileError('too-deep', file, node.start!, [String(LIMITS.syntaxDepth)]);
      }
      this.note(node);
      forEachChild(node, visit);
      depth--;
    };
    visit(program);
    this.jsx.sort((a, b) => a.start! - b.start!);
  }

  /** The first JSX within a node. */
  jsxIn(node: t.Node): Jsx | undefined {
    const found = this.jsx[firstFrom(this.jsx, node.start!)];
    return found && found.start! < node.end! ? found : undefined;
  }

  private note(node: t.Node): void {
    switch (node.type) {
      case 'JSXElement':
        if (node.openingElement.name.type === 'JSXIdentifier') this.tags.add(node.openingElement.name.name);
        this.jsx.push(node);
        break;
      case 'ThisExpression':
        this.hasThis = true;
        break;
      case 'JSXFragment':
        this.jsx.push(node);
        break;
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression': {
        const name = this.noteCall(node.callee);
        if (name === 'map' && node.arguments[0]) this.noteCall(node.arguments[0]);
        if (name === 'memo') this.comparison ??= node.arguments[1];
        break;
      }
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        this.noteAssignment(node.left);
        break;
      case 'UpdateExpression':
        this.noteAssignment(node.argument);
        break;
      default:
    }
  }

  private noteCall(wrapped: t.Node): string | undefined {
    const callee = withoutTypes(wrapped);
    const name = callee.type === 'Identifier' ? callee.name : isMember(callee) ? memberName(callee) : undefined;
    if (name) this.called.add(name);
    return name;
  }

  private noteAssignment(target: t.Node): void {
    for (const name of patternNames(target)) {
      this.lastAssignment.set(name, Math.max(target.start!, this.lastAssignment.get(name) ?? 0));
    }
  }
}
