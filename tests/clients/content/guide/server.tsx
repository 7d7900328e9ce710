import { createContentSource, createRegistry, loadPage } from '@platform-cms/core/content';
import { ContentProvider, Page, systemFeature } from '@platform-cms/react/content';
import { renderToString } from 'react-dom/server';
import { shop } from './shop';

const registry = createRegistry([systemFeature, shop]);
const content = createContentSource({ url: 'https://cms.example.com/graphql' });

export async function renderPage(path: string) {
  const page = await loadPage(content, registry, path);
  if (!page) return null;
  const html = renderToString(
    <ContentProvider registry={registry} content={content}>
      <Page page={page} />
    </ContentProvider>,
  );
  return { html, page };
}
