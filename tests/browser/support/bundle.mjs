import { build } from 'vite';

/**
 * @param {string} entry
 * @param {RegExp[]} external What to leave out.
 * @param {boolean} codeSplitting
 */
async function chunksOf(entry, external, codeSplitting) {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external,
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, codeSplitting },
      },
    },
  });
  if (!('output' in result)) throw new Error(`${entry} did not give one bundle.`);
  return result.output.filter((file) => file.type === 'chunk');
}

/**
 * One minified script for an entry file, with its dependencies and React's production build.
 * @param {string} entry
 * @param {RegExp[]} external What to leave out.
 */
export async function bundle(entry, external = []) {
  return (await chunksOf(entry, external, false)).map(({ code }) => code).join('\n');
}

/**
 * The code that a page fetches at once, without what it imports on demand.
 * @param {string} entry
 * @param {RegExp[]} external What to leave out.
 */
export async function firstLoad(entry, external = []) {
  const chunks = await chunksOf(entry, external, true);
  return chunks.flatMap(({ isDynamicEntry, code }) => (isDynamicEntry ? [] : code)).join('\n');
}
