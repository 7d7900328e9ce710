// The kit's workload in Platform's terms, and a host that holds its content.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { built, startServer } from './server.mjs';

const writers = 16;
const key = randomBytes(24).toString('hex');
const related = 'publishedOn author { name } categories { title }';
const newest = `orderBy: [{ publishedOn: DESC }], first: 20`;
const list = `query($minViews: Int!) {
  benchPosts(where: { views: { gte: $minViews } }, ${newest}) { nodes { title slug excerpt ${related} } }
}`;

export const auth = { Authorization: `Bearer ${key}` };

export const documents = {
  'by-slug': `query($slug: String!) { benchPost(slug: $slug) { title slug body ${related} } }`,
  list,
  hot: list,
  'by-category': `query($category: String!, $minViews: Int!) {
    benchPosts(where: { views: { gte: $minViews }, categories: { some: { slug: { eq: $category } } } }, ${newest}) {
      totalCount nodes { title slug excerpt ${related} }
    }
  }`,
  create: 'mutation($data: BenchPostInput!) { createBenchPost(data: $data, publish: true) { id } }',
};

export const posts = (scenario, data) => (scenario === 'by-slug' ? [data.benchPost] : data.benchPosts.nodes);

/** Beside the build rather than in the temporary folder, which may be in memory and would make a sync free. */
export function newDataDirectory() {
  const directory = mkdtempSync(built('data-'));
  process.on('exit', () => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));
  return directory;
}

function start(dataDirectory, options, onLog) {
  const settings = [
    `--Platform:DataDirectory=${dataDirectory}`,
    `--Platform:FeatureDirectory=${built('plugins')}`,
    `--Platform:BootstrapApiKey=${key}`,
    '--Platform:Limits:RequestsPerSecond=1000000',
  ];
  return startServer(built('host/Platform.Host.dll'), [...settings, ...options], onLog);
}

export const startPlatform = (dataDirectory, ...options) => start(dataDirectory, options);

/** A host whose `takeLog` gives what one category has logged since it was last called. */
export async function startLogging(dataDirectory, category) {
  const lines = [];
  const server = await start(dataDirectory, [`--Logging:LogLevel:${category}=Debug`], (line) => lines.push(line));

  async function takeLog() {
    // The logger writes from a thread of its own.
    await sleep(500);
    return lines.splice(0);
  }

  return { ...server, takeLog };
}

/** Sends the dataset through the API, and answers with what turns one of its posts into an input. */
export async function load(graphql, url, size) {
  const { dataset } = await import(pathToFileURL(join(process.env.PLATFORM_SHARED, 'peers/dataset.mjs')));
  const content = dataset(size);
  const ids = new Map();
  for (const [type, entries] of [
    ['BenchAuthor', content.authors],
    ['BenchCategory', content.categories],
  ]) {
    const create = `mutation($data: ${type}Input!) { entry: create${type}(data: $data, publish: true) { id } }`;
    for (const data of entries) {
      ids.set(data.slug, (await graphql(url, create, { data }, auth)).entry.id);
    }
  }

  const toInput = (post) => ({
    ...post,
    author: ids.get(post.author),
    categories: post.categories.map((slug) => ids.get(slug)),
  });
  const waiting = content.posts.values();
  const write = async () => {
    for (const post of waiting) {
      await graphql(url, documents.create, { data: toInput(post) }, auth);
    }
  };
  await Promise.all(Array.from({ length: writers }, write));
  return toInput;
}
