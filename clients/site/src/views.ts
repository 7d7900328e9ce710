import { type ContentSource, loadPage, loadPreview, type PageData } from '@platform-cms/react/content';
import { registry } from './registry';

/** What an address shows. */
export type View =
  | { kind: 'page' | 'draft' | 'notFoundPage'; page: PageData }
  | { kind: 'loading' | 'notFound' | 'noPages' | 'expired'; page?: undefined }
  | { kind: 'failed'; page?: undefined; cause: string };

const notFoundPath = '/404';

async function findDraft(content: ContentSource, token: string): Promise<View> {
  const draft = await content.findPreview?.(token);
  return draft ? { kind: 'draft', page: await loadPreview(content, registry, draft) } : { kind: 'expired' };
}

async function findPage(content: ContentSource, path: string): Promise<View> {
  const page = await loadPage(content, registry, path);
  if (page) return { kind: 'page', page };

  const substitute = await loadPage(content, registry, notFoundPath);
  if (substitute?.item._path === notFoundPath) return { kind: 'notFoundPage', page: substitute };

  const [routes] = await content.findEntries([{ type: 'system.route', first: 1 }]);
  return { kind: routes?.entries.length ? 'notFound' : 'noPages' };
}

export function findView(content: ContentSource, path: string, previewToken: string | null): Promise<View> {
  return (previewToken ? findDraft(content, previewToken) : findPage(content, path)).catch((error) => ({
    kind: 'failed',
    cause: error instanceof Error ? error.message : String(error),
  }));
}
