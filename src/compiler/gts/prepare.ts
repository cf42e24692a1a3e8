// The dialect lets a file leave out its function, its `props` and its `export default`. They are written out first.
import * as t from '@babel/types';
import { isCapitalised, isFunction, isJsx, isMember, memberName, withoutTypes } from '../shared/parse/nodes';
import { isTypeScript, parse } from '../shared/parse/parse';
import { type Edit, edited } from './output/edits';

const isPropsOfThis = (node: t.Node) =>
  isMember(node) && t.isThisExpression(node.object) && /^(args|props)$/.test(memberName(node) ?? '');

/** No line moves, so that a refusal names the line of the source. */
export function prepare(filename: string, source: string): string {
  const { program } = parse({ filename, source });
  const edits: Edit[] = [];
  const param = isTypeScript(filename) ? 'props: any' : 'props';
  const components: string[] = [];

  /** Whether the code reads props that it does not declare. */
  const readsProps = (root: t.Node) => {
    let [isRead, isDeclared] = [false, false];
    t.traverseFast(root, (node) => {
      if (isPropsOfThis(node)) edits.push([node.start!, node.end!, 'props']);
      isRead ||= isPropsOfThis(node) || t.isIdentifier(node, { name: 'props' });
      isDeclared ||= t.isVariableDeclarator(node) && 'props' in t.getBindingIdentifiers(node);
    });
    return isRead && !isDeclared;
  };

  for (const statement of program.body) {
    const declaration =
      (t.isExportDeclaration(statement) && 'declaration' in statement && statement.declaration) || statement;
    const [variable] = t.isVariableDeclaration(declaration) ? declaration.declarations : [];
    const node = withoutTypes(
      variable?.init ?? (t.isExpressionStatement(declaration) ? declaration.expression : declaration),
    );
    const id = variable?.id ?? (t.isFunctionDeclaration(node) ? node.id : undefined);
    const isNamed = t.isIdentifier(id) && isCapitalised(id.name);
    const isDefault = t.isExportDefaultDeclaration(statement);
    if (isNamed && (isFunction(node) || t.isCallExpression(node))) components.push(id.name);
    if (isJsx(node) && !variable) {
      const start = (node.extra?.['parenStart'] as number | undefined) ?? node.start!;
      edits.push([start, start, `${isDefault ? '' : 'export default '}(${readsProps(node) ? param : ''}) => `]);
    } else if (isFunction(node) && !node.params.length && (isNamed || isDefault) && readsProps(node.body)) {
      const at = source.indexOf('(', node.start!) + 1;
      edits.push([at, at, param]);
    }
  }
  const text = edited(source, edits);
  const isFoundByName = /(^|\/)(components|templates)\//.test(filename) && components.length === 1;
  return isFoundByName && !/\bexport\s+default\b|\bas\s+default\b/.test(text)
    ? `${text}\nexport default ${components[0]};\n`
    : text;
}
