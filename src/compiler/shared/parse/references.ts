// Where variables are used. Few templates ask, so the file is traversed only when one does.
import type * as t from '@babel/types';
import { contains, firstFrom, isCall, isOnlyType, isTypeWrapper } from './nodes';

export interface Reference {
  name: string;
  node: t.Node;
  start: number;
  /** The node whose scope declares it. */
  declaredIn: t.Node | undefined;
  /** The innermost function that it stands in. */
  functionNode: t.Node | undefined;
  isCalled: boolean;
  isExported: boolean;
}

function findAll(ast: t.File): Reference[] {
  const { default: traverse } = require('@babel/traverse') as typeof import('@babel/traverse');
  const found: Reference[] = [];
  traverse(ast, {
    enter(path) {
      if (isOnlyType(path.node)) return path.skip();
      if (!path.isIdentifier() && !path.isJSXIdentifier()) return;
      const { name, start } = path.node;
      const use = path.find(({ parent }) => !isTypeWrapper(parent))!;
      const isAssigned = use.key === 'left' && use.parent.type === 'AssignmentExpression';
      if (!(path.isReferencedIdentifier() as boolean) && !isAssigned) return;
      found.push({
        name,
        node: path.node,
        start: start!,
        declaredIn: path.scope.getBinding(name)?.scope.block,
        functionNode: path.getFunctionParent()?.node,
        isCalled: use.key === 'callee' && isCall(use.parent),
        isExported: use.parent.type === 'ExportSpecifier',
      });
    },
  });
  return found.sort((a, b) => a.start - b.start);
}

export class References {
  private all: Reference[] | undefined;

  constructor(private readonly ast: t.File) {}

  /** The uses, within a node, of what the node does not declare. The top level's names count as such. */
  within(root: t.Node): Reference[] {
    const all = (this.all ??= findAll(this.ast));
    return all
      .slice(firstFrom(all, root.start!), firstFrom(all, root.end!))
      .filter(({ declaredIn }) => !declaredIn || declaredIn.type === 'Program' || !contains(root, declaredIn));
  }
}
