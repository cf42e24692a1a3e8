// A pasted hook often imports 'react' in a .ts file. Vite's own error for that reads as advice to install React.
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { PACKAGE } from '../compiler/shared/names';

export const missingReact: Plugin = {
  name: `${PACKAGE}:missing-react`,
  resolveId: {
    order: 'pre',
    filter: { id: /^react(-dom)?$/ },
    async handler(specifier, importer, options) {
      const isOwnFile = importer && /\.g?[jt]s$/.test(importer) && !importer.includes('/node_modules/');
      if (!isOwnFile || (options as { scan?: boolean }).scan) return null;
      const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true });
      if (resolved) return resolved;
      const message = `${importer} imports '${specifier}', which only a .jsx or .tsx file can do by itself. Import from '${PACKAGE}/hooks' instead, or turn on the option \`aliasReact\`.`;
      throw Object.assign(new Error(message), { stack: message });
    },
  },
};
