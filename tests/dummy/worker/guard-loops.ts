import { type PluginObj, types as t } from '@babel/core';

/** A loop that is half typed often has no end. Each turn calls the frame's guard, which stops it. */
export const guardLoops = (): PluginObj => ({
  visitor: {
    Loop({ node }) {
      const guard = t.callExpression(t.identifier('__guardLoop'), []);
      guard.loc = guard.callee.loc = node.loc;
      node.body = t.blockStatement([t.expressionStatement(guard), node.body]);
    },
  },
});
