// Prints one JSON row for each size, then their ratios, and fails if one is past its bound.
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { documents, load, newDataDirectory, startPlatform } from './targets/workload.mjs';

const sizes = process.argv.length > 2 ? process.argv.slice(2, 4).map(Number) : [10_000, 100_000];
const rounds = 5;
const requestsPerRound = 1_000;
const bounds = { lookup: 2, filtered_page: 2, late_page: 2, rebuild: 12, rebuild_extra_mb: 150 };

const agent = new Agent({ keepAlive: true });
const fields = 'nodes { title slug excerpt publishedOn author { name } categories { title } }';
const newest = 'orderBy: { publishedOn: DESC }';

// Lighter than fetch, whose own time would hide a difference.
async function graphql(url, query, variables = {}, headers = {}) {
  const response = await new Promise((resolve, reject) => {
    const options = { method: 'POST', agent, headers: { 'Content-Type': 'application/json', ...headers } };
    request(url, options, resolve).on('error', reject).end(JSON.stringify({ query, variables }));
  });
  const answer = await json(response);
  if (answer.errors) {
    throw new Error(JSON.stringify(answer.errors));
  }
  return answer.data;
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const rounded = (value) => Number(value.toPrecision(3));
const peakMegabytes = (pid) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

/** Each read asks for the n-th of many places, spread over the whole table, and says how many entries it got. */
async function readsOf(url, size) {
  const authors = (await graphql(url, '{ benchAuthors(first: 50) { nodes { id } } }')).benchAuthors.nodes;
  const late = `{ benchPosts(${newest}, skip: ${Math.floor(size * 0.9)}, first: 200) { edges { cursor } } }`;
  const { edges } = (await graphql(url, late)).benchPosts;
  const byAuthor = `query($id: ID) { benchPosts(where: { author: { id: { eq: $id } } }) { ${fields} } }`;
  const after = `query($after: String) { benchPosts(${newest}, after: $after) { ${fields} } }`;
  const page = async (query, variables) => (await graphql(url, query, variables)).benchPosts.nodes.length === 20;
  return {
    empty: async () => (await graphql(url, '{ __typename }')).__typename === 'Query',
    lookup: async (n) =>
      (await graphql(url, documents['by-slug'], { slug: `post-${1 + ((n * 7919) % size)}` })).benchPost,
    filtered_page: (n) => page(byAuthor, { id: authors[n % authors.length].id }),
    late_page: (n) => page(after, { after: edges[n % edges.length].cursor }),
  };
}

async function timeRound(read, round) {
  const times = [];
  for (let n = round * requestsPerRound; n < (round + 1) * requestsPerRound; n++) {
    const began = performance.now();
    if (!(await read(n))) {
      throw new Error('A read gave a wrong answer.');
    }
    times.push(performance.now() - began);
  }
  return median(times);
}

async function prepare(size) {
  const directory = newDataDirectory();
  const server = process.env.PLATFORM_POSTGRES;
  const database = server
    ? ['--Platform:Database=Postgres', `--ConnectionStrings:Platform=${server};Database=scale_${size}`]
    : [];
  const start = (...options) => startPlatform(directory, ...database, ...options);

  const loading = await start();
  await load(graphql, loading.url, size);
  await loading.stop();

  const plain = await start();
  const plainMegabytes = peakMegabytes(plain.pid);
  await plain.stop();

  // Another default locale means another collation, so every query table is built again.
  const rebuilt = await start('--Platform:Locales=de');
  const row = {
    database: server ? 'Postgres' : 'Sqlite',
    size,
    rebuild_s: rounded(rebuilt.startupSeconds - plain.startupSeconds),
    rebuild_extra_mb: Math.round(peakMegabytes(rebuilt.pid) - plainMegabytes),
  };
  return { row, server: rebuilt, reads: await readsOf(rebuilt.url, size), times: {} };
}

const small = await prepare(sizes[0]);
const large = await prepare(sizes[1]);

// The sizes take turns, so that a busy moment weighs on both. The first rounds only warm up.
for (let round = 0; round < 2 * rounds; round++) {
  for (const name of Object.keys(small.reads)) {
    for (const { reads, times } of [small, large]) {
      times[name] = [...(times[name] ?? []), await timeRound(reads[name], round)];
    }
  }
}

for (const { row, server, times } of [small, large]) {
  await server.stop();
  for (const [name, medians] of Object.entries(times)) {
    row[`${name}_ms`] = rounded(median(medians.slice(rounds)));
  }
  console.log(JSON.stringify(row));
}

const ratio = (name) => rounded(large.row[name] / small.row[name]);
const growth = {
  lookup: ratio('lookup_ms'),
  filtered_page: ratio('filtered_page_ms'),
  late_page: ratio('late_page_ms'),
  rebuild: ratio('rebuild_s'),
  rebuild_extra_mb: large.row.rebuild_extra_mb,
};
const past = Object.keys(bounds).filter((name) => growth[name] > bounds[name]);
console.log(JSON.stringify({ growth, past_bounds: past }));
process.exitCode = past.length > 0 ? 1 : 0;
