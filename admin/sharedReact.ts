import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const specifiers = ['react', 'react/jsx-runtime', 'react-dom'];
const prefix = 'virtual:shared/';

const chunkName = (specifier: string) => `shared-${specifier.replace('/', '-')}`;

/** React's packages are CommonJS, so `export *` would export nothing and each name has to be spelled out. */
function reexport(specifier: string) {
  const names = Object.keys(createRequire(import.meta.url)(specifier));
  return [
    `import shared from '${specifier}';`,
    'export default shared;',
    `export const { ${names.join(', ')} } = shared;`,
  ].join('\n');
}

/** Lets admin modules import the admin's own React, through an import map in index.html. */
export function sharedReact(): Plugin {
  let base = '';
  let isBuild = false;

  return {
    name: 'shared-react',
    configResolved(config) {
      base = config.base;
      isBuild = config.command === 'build';
    },
    buildStart() {
      if (!isBuild) return;
      for (const specifier of specifiers) {
        const name = chunkName(specifier);
        this.emitFile({ type: 'chunk', id: prefix + specifier, name, preserveSignature: 'strict' });
      }
    },
    resolveId: (id) => (id.startsWith(prefix) ? id : undefined),
    load: (id) => (id.startsWith(prefix) ? reexport(id.slice(prefix.length)) : undefined),
    transformIndexHtml(_, { bundle }) {
      function addressOf(specifier: string) {
        if (!bundle) return `${base}@id/${prefix}${specifier}`;
        const chunk = Object.values(bundle).find(({ name }) => name === chunkName(specifier));
        if (!chunk) throw new Error(`The build has no chunk for ${specifier}.`);
        // The browser reads it relative to <base>, wherever the server has mounted the admin.
        return `./${chunk.fileName}`;
      }

      const imports = Object.fromEntries(specifiers.map((specifier) => [specifier, addressOf(specifier)]));
      // Vite moves it up, to just before the first module script.
      return [
        { tag: 'script', attrs: { type: 'importmap' }, children: JSON.stringify({ imports }), injectTo: 'head' },
      ];
    },
  };
}
