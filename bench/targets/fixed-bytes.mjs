// Kestrel sending Platform's answer to `hot` from memory.
import { built, startServer } from './server.mjs';
import { documents, posts } from './workload.mjs';

export default async function fixedBytes() {
  const server = await startServer(built('fixed-bytes/FixedBytes.dll'), [built('hot.json')]);
  return { name: 'fixed-bytes', url: server.url, pid: server.pid, startup_s: server.startupSeconds, documents, posts };
}
