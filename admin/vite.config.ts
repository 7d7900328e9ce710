import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sharedReact } from './sharedReact.ts';

const host = process.env.PLATFORM_URL ?? 'http://localhost:5080';

export default defineConfig(({ command }) => ({
  // The build uses relative addresses, so that the server can mount it anywhere by rewriting <base>.
  base: command === 'build' ? './' : '/admin/',
  plugins: [react(), sharedReact()],
  server: { proxy: { '/graphql': host, '/auth': host, '/features': host, '/media': host, '/admin/modules': host } },
  optimizeDeps: {
    // The development server's pre-bundling cannot follow GraphiQL's `?worker` imports.
    exclude: ['graphiql/setup-workers/vite', '@graphiql/react/setup-workers/vite'],
    include: ['monaco-graphql/esm/graphql.worker.js'],
  },
  worker: { format: 'es' },
  build: {
    // The largest chunks are GraphiQL's, which load on demand. A browser test holds the budget for the rest.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    // GraphiQL's files carry directives for the React compiler, which mean nothing in a bundle.
    rolldownOptions: { onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning) },
  },
}));
