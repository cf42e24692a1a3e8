// Makes a compiled module announce itself to the run time of hot reloading. react-refresh's plugin runs beside it.
import type { NodePath, PluginObj } from '@babel/core';
import { template } from '@babel/core';
import * as t from '@babel/types';
import { PACKAGE } from '../../compiler/shared/names';
import type { Role } from '../../compiler/shared/options';
import { exportsOf } from './exports';
import { blocksIn, guard } from './guard';
import { LIBRARY, REGISTER, RUN_TIME, SIGNATURE } from './names';

const REPLACEMENT = 'jsxReplacement';

const importSignatures = template.statements(
  `import jsxRefresh from '${LIBRARY}';
  function ${SIGNATURE}() { return jsxRefresh.createSignatureFunctionForTransform(); }`,
  { placeholderPattern: false },
);

const announce = template.statements(
  `import { HotModule as JsxHotModule } from '${RUN_TIME}';
  const jsxHot = new JsxHotModule(import.meta.hot, jsxRefresh, %%settings%%);
  const ${REGISTER} = jsxHot.register, ${REPLACEMENT} = jsxHot.version.replacement;
  import.meta.hot.accept(jsxHot.accept);`,
);

const finish = template.statement('jsxHot.finish(%%exports%%);');

const ignoreComponents = template.statements(`function ${REGISTER}() {}`, { placeholderPattern: false });

export interface Settings {
  id: string;
  role: Role;
  /** It has no components, and only its hooks' signatures count. */
  hasOnlyHooks: boolean;
}

function isCallOf(
  path: NodePath<t.Node | null | undefined>,
  source: string,
  name: string,
): path is NodePath<t.CallExpression> {
  return path.isCallExpression() && path.get('callee').referencesImport(source, name);
}

/** What the file exports by default, where that is a template: the call that compiles it, and the one that defines it. */
function exportedTemplate(
  program: NodePath<t.Program>,
): { compiled: t.CallExpression; definition?: t.CallExpression } | undefined {
  const exported = program.get('body').find((statement) => statement.isExportDefaultDeclaration());
  let value: NodePath<t.Node | null | undefined> | undefined = exported?.get('declaration');
  const declared = value?.isIdentifier() ? program.scope.getBinding(value.node.name)?.path : undefined;
  if (declared?.isVariableDeclarator()) value = declared.get('init');
  if (!value) return undefined;
  if (isCallOf(value, '@ember/template-compilation', 'precompileTemplate')) return { compiled: value.node };
  const [first, second] = isCallOf(value, '@ember/component', 'setComponentTemplate') ? value.get('arguments') : [];
  if (!first?.isCallExpression() || !second || !isCallOf(second, `${PACKAGE}/show`, 'templateFunction'))
    return undefined;
  return { compiled: first.node, definition: second.node };
}

/** The object that the `scope` of a `precompileTemplate` returns. The compiler gives it no other option. */
function scopeOf({ arguments: args }: t.CallExpression): t.ObjectExpression {
  args[1] ??= template.expression.ast('{ scope: () => ({}) }');
  const [scope] = (args[1] as t.ObjectExpression).properties as [t.ObjectProperty];
  return (scope.value as t.ArrowFunctionExpression).body as t.ObjectExpression;
}

/** `blocks` are those that a later version will get. `root` is what a template that invokes a function passes to it. */
function guardTemplate(program: NodePath<t.Program>, role: Role): { blocks?: string[]; root?: string } {
  const { compiled, definition } = (role !== 'module' && exportedTemplate(program)) || {};
  if (!compiled) return {};
  const { value: text } = compiled.arguments[0] as t.StringLiteral;
  const blocks = blocksIn(text);
  compiled.arguments[0] = t.stringLiteral(guard(text, role, blocks, REPLACEMENT));
  scopeOf(compiled).properties.push(
    t.objectProperty(t.identifier(REPLACEMENT), t.identifier(REPLACEMENT), false, true),
  );
  if (definition) definition.callee = template.expression.ast('jsxHot.templateFunction');
  const [, rendered, root] = (!definition && /<FunctionRoot\d* @component=\{\{([^}]+)\}\}(.*)/.exec(text)) || [];
  if (rendered) program.pushContainer('body', template.statement.ast(`${REGISTER}(${rendered}, 'default');`));
  return { blocks, root };
}

export function announceModule(_babel: unknown, { id, role, hasOnlyHooks }: Settings): PluginObj {
  return {
    visitor: {
      Program(program) {
        const isBare = role === 'route' || role === 'paired';
        const header = hasOnlyHooks
          ? ignoreComponents()
          : announce({ settings: t.valueToNode({ id, isBare, ...guardTemplate(program, role) }) });
        if (!hasOnlyHooks) program.pushContainer('body', finish({ exports: exportsOf(program) }));
        program.unshiftContainer('body', [...importSignatures(), ...header]);
      },
    },
  };
}
