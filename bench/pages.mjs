// Counts the SQL statements behind a page of 10 items and one of 100, each item with entries of its own.
import { graphql, median, report, upload } from './support.mjs';
import { auth, newDataDirectory, startLogging, startPlatform } from './targets/workload.mjs';

const sizes = [10, 100];
const rounds = 25;
const picture = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>';

const typed = `route(path: $path) { title regions { items {
  ... on BlogPostSummary { post { title image { url } author { name } categories { title } } }
  ... on CatalogProductCard { product { title price image { url } } }
  ... on MarketingHero { title image { url } }
  ... on SystemText { body { html } }
  ... on SystemGroup { items { ... on SystemCard { title image { url } } } }
} } }`;
const queries = { _json: 'routeMatch(path: $path) { route { _json(depth: 4) } }', typed };

const dataDirectory = newDataDirectory();
let server = await startPlatform(dataDirectory);

async function create(type, data) {
  const mutation = `mutation($data: ${type}Input!) { entry: create${type}(data: $data, publish: true) { id } }`;
  return (await graphql(server.url, mutation, { data }, auth)).entry.id;
}

async function fiveItems(name) {
  const image = async () => (await upload(server.url, picture, `${name}.svg`, auth)).id;
  const post = await create('BlogPost', {
    title: name,
    image: await image(),
    author: await create('BlogAuthor', { name }),
    categories: [await create('BlogCategory', { title: name })],
  });
  const product = await create('CatalogProduct', { title: name, skuId: name, price: 1, image: await image() });
  const html = `<p><a data-entry="blog.post:${post}">${name}</a></p><img data-file="${await image()}">`;
  return [
    { blogPostSummary: { post } },
    { catalogProductCard: { product } },
    { marketingHero: { title: name, image: await image() } },
    { systemText: { body: { html } } },
    { systemGroup: { items: [{ systemCard: { title: name, image: await image() } }] } },
  ];
}

for (const size of sizes) {
  const items = [];
  while (items.length < size) items.push(...(await fiveItems(`item-${size}-${items.length}`)));
  await create('SystemRoute', { title: `${size} items`, path: `/${size}`, regions: [{ items }] });
}

const ask = (selection, size) => graphql(server.url, `query($path: String!) { ${selection} }`, { path: `/${size}` });

for (const size of sizes) {
  const times = [];
  for (let round = 0; round < 2 * rounds; round++) {
    const began = performance.now();
    const { routeMatch } = await ask(queries._json, size);
    times.push(performance.now() - began);
    if (routeMatch.route._json.regions[0].items.length !== size) throw new Error('The page lacks items.');
  }
  console.log(`      _json of ${size} items takes ${median(times.slice(rounds)).toFixed(1)} ms`);
}

async function countStatements(selection, size) {
  await server.takeLog();
  await ask(selection, size);

  // The job runner and the change log's watcher read by themselves, every second.
  const lines = await server.takeLog();
  return lines.filter((line) => /\bSELECT\b/.test(line) && !/FROM (jobs|changes)/.test(line)).length;
}

for (const [name, selection] of Object.entries(queries)) {
  const counts = [];
  for (const size of sizes) {
    await server.stop();
    server = await startLogging(dataDirectory, 'Platform.Storage.Sql');
    counts.push({ cold: await countStatements(selection, size), warm: await countStatements(selection, size) });
  }

  for (const cache of ['cold', 'warm']) {
    const [few, many] = counts.map((count) => count[cache]);
    report(
      many > 0 && many <= few,
      `${name}, ${cache}: ${few} statements for ${sizes[0]} items, ${many} for ${sizes[1]}`,
    );
  }
}

await server.stop();
