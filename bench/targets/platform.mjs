// Platform as a target of the kit: loaded through its API, then started afresh, as the peers are.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { built } from './server.mjs';
import { auth, documents, load, newDataDirectory, posts, startPlatform } from './workload.mjs';

export default async function platform({ graphql }) {
  const { values } = parseArgs({ strict: false, options: { size: { type: 'string', default: '10000' } } });
  const dataDirectory = newDataDirectory();

  const loading = await startPlatform(dataDirectory);
  const toInput = await load(graphql, loading.url, Number(values.size));
  const hot = await graphql(loading.url, documents.hot, { minViews: 0 });
  writeFileSync(built('hot.json'), JSON.stringify({ data: hot }));
  await loading.stop();

  const server = await startPlatform(dataDirectory);
  return {
    name: 'platform',
    url: server.url,
    pid: server.pid,
    startup_s: server.startupSeconds,
    auth,
    documents,
    posts,
    total: (data) => data.benchPosts.totalCount,
    variables: (scenario, variables) => (scenario === 'create' ? { data: toInput(variables) } : variables),
  };
}
