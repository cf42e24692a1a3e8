// JSX that a pragma gives to another library, in the calls that Babel and TypeScript would make.
import * as t from '@babel/types';
import type { Pragma } from '../../shared/file/pragma';
import { call, member } from '../build';
import { HOOKS, type Module } from '../module';

export interface Parts {
  /** Nothing, for a fragment. */
  type: t.Expression | undefined;
  fields: t.ObjectExpression['properties'];
  /** The key, if it is not among the fields. */
  key: t.Node | undefined;
  hasKeyAfterSpread: boolean;
  children: (t.Expression | t.SpreadElement)[];
}

const dotted = ([root, ...names]: string[]): t.Expression => names.reduce<t.Expression>(member, t.identifier(root!));

const isOneChild = ({ children }: Parts): boolean => children.length === 1 && !t.isSpreadElement(children[0]);

/** The props with the children among them, as the automatic run time takes them. */
export function propsWithChildren(parts: Parts): t.ObjectExpression {
  const { fields, children } = parts;
  const value = isOneChild(parts) ? (children[0] as t.Expression) : t.arrayExpression(children);
  return t.objectExpression(children.length ? [...fields, t.objectProperty(t.identifier('children'), value)] : fields);
}

function classicCall(factory: t.Expression, type: t.Expression, { fields, key, children }: Parts): t.Expression {
  const all = key ? [t.objectProperty(t.identifier('key'), key as t.Expression), ...fields] : fields;
  return call(factory, type, all.length ? t.objectExpression(all) : t.nullLiteral(), ...children);
}

export function libraryCall(pragma: Pragma, parts: Parts, module: Module): t.Expression {
  if (pragma.runtime === 'classic') {
    const { factory, fragment } = pragma;
    const type = parts.type ?? (fragment ? dotted(fragment) : module.use('Fragment'));
    return classicCall(factory ? dotted(factory) : module.use('createElement', HOOKS), type, parts);
  }
  const runtime = `${pragma.source}/jsx-runtime`;
  const type = parts.type ?? module.use('Fragment', runtime);
  if (parts.hasKeyAfterSpread) return classicCall(module.use('createElement', pragma.source), type, parts);
  const create = module.use(parts.children.length && !isOneChild(parts) ? 'jsxs' : 'jsx', runtime);
  return call(create, type, propsWithChildren(parts), ...(parts.key ? [parts.key] : []));
}
