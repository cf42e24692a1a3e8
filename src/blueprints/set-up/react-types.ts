// Lets `import … from 'react'` type-check where there is no React. A declaration file leaves `paths` as they are.
import path from 'node:path';
import { PACKAGE } from '../../compiler/shared/names';
import { isFile, versionOf } from '../../project/disk';
import { declarationPaths, placeForDeclarations } from '../declarations';
import { resolvedTsconfig } from './tsconfig';

const NAME = 'jsx-templates-react.d.ts';

const declaration = (name: string, entry: string, hasDefault: boolean) =>
  [
    `declare module '${name}' {`,
    `  export * from '${PACKAGE}/${entry}';`,
    ...(hasDefault ? [`  export { default } from '${PACKAGE}/${entry}';`] : []),
    '}\n',
  ].join('\n');

export const REACT_TYPES = [
  `// React's modules, as ${PACKAGE} provides them.\n// Delete this file if you install @types/react.\n`,
  declaration('react', 'react', true),
  declaration('react-dom', 'react', true),
  declaration('react-dom/client', 'react', true),
  declaration('react/jsx-runtime', 'jsx-runtime', false),
].join('\n');

/** Where the declarations should go, if the project lacks them. `isIncluded` is false if tsconfig.json reads no such place. */
export function placeForReactTypes(root: string): { file: string; isIncluded: boolean } | undefined {
  const tsconfig = path.join(root, 'tsconfig.json');
  const files = declarationPaths(NAME);
  const hasReact = ['react', '@types/react'].some((name) => versionOf(name, root));
  if (!isFile(tsconfig) || hasReact || files.some((file) => isFile(path.join(root, file)))) return undefined;

  const config = resolvedTsconfig(tsconfig) ?? {};
  // The project already maps React to something, such as Preact.
  if (config.compilerOptions?.paths?.['react']) return undefined;
  return placeForDeclarations(root, NAME, config);
}
