import { build } from 'vite';

/**
 * One minified script for an entry file, with its dependencies and React's production build.
 * @param {string} entry
 * @param {RegExp[]} external What to leave out.
 */
export async function bundle(entry, external = []) {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      rolldownOptions: { input: entry, external, preserveEntrySignatures: 'strict', output: { minify: true } },
    },
  });
  if (!('output' in result)) throw new Error(`${entry} did not give one bundle.`);
  return result.output[0].code;
}
