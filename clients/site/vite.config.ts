import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const host = process.env.PLATFORM_URL ?? 'http://localhost:5080';

export default defineConfig(({ command }) => ({
  // The build uses relative addresses, so that the server can mount it anywhere by rewriting <base>.
  base: command === 'build' ? './' : '/site/',
  plugins: [react()],
  server: { port: 5174, proxy: { '/graphql': host, '/auth': host, '/media': host } },
  build: { reportCompressedSize: false, assetsInlineLimit: 0 },
}));
