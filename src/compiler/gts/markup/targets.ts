// What a capitalised tag stands for.
import * as t from '@babel/types';
import { isJsxFile } from '../../../project/placement';
import type { Component } from '../components';
import { type Context, localOf } from '../context';
import { declarationOf, possibleDeclarations } from '../types/declarations';
import { isReactDeclaration } from '../types/checker';
import { functionOf } from './calls';

export type Target =
  | { kind: 'converted'; component: Component }
  /** A function that is declared within another. */
  | { kind: 'nested'; node: t.Function; cx: Context }
  /** `jsx` stays as it is, `ember` never was JSX, and `chosen` is known only at run time. */
  | { kind: 'jsx' | 'ember' | 'chosen' };

export const rootNameOf = (name: t.Node): t.Node => (t.isJSXMemberExpression(name) ? rootNameOf(name.object) : name);

export function targetOf(name: t.Node, cx: Context): Target {
  const { file, draft } = cx;
  const root = rootNameOf(name);
  const keepIt = 'Keep the file as JSX.';
  const [nested, inner] = (localOf(name, cx) && functionOf(name, cx)) || [];
  if (nested) return { kind: 'nested', node: nested, cx: inner! };

  const declaration = declarationOf(name, file);
  const component = declaration && draft.conversion.componentAt(declaration);
  if (component) return { kind: 'converted', component };
  const possible = declaration ? [declaration] : possibleDeclarations(name, file);
  const isImported = !!file.importOf(root);
  if (
    possible.some(
      (found) =>
        draft.conversion.isConverting(found.file) &&
        draft.conversion.isFunction(found) &&
        !draft.conversion.componentAt(found),
    )
  )
    file.refuse(
      name,
      'A component that a function makes',
      'Declare it at the top of the file, or keep the file as JSX.',
    );
  if (declaration && isJsxFile(declaration.file)) return { kind: 'jsx' };
  if (/\.(Provider|Consumer)$/.test(file.textOf(name)) || file.typeOf(name).symbol?.name === 'Context')
    file.refuse(name, 'A context', 'Pass the value as a prop, or put it in a service.');
  const isOfPackage = possible.some((found) => found.file.includes('/node_modules/') || isReactDeclaration(found.file));
  if (isImported && isOfPackage) file.refuse(name, 'A component that was written for React', keepIt);
  const isFixed = !file.bindingOf(root) || (isImported && (root === name || !possible.length));
  if (!isFixed) return { kind: 'chosen' };
  const source = file.importOf(root)?.source ?? '.';
  const isOwn =
    /^(\.|#|@ember\/|ember-)/.test(source) ||
    Object.keys(file.host.aliases).some((alias) => source.startsWith(`${alias}/`));
  if (!isOwn) draft.note('foreign', `<${file.textOf(name)}`);
  return { kind: 'ember' };
}
