import { isRoute, type PageData, type Route, resolveRoute } from '@platform-cms/core/content';
import { Content } from './Content';
import { Placeholder } from './Placeholder';
import { PageContext, useConditions } from './runtime';

/** The route that a page shows to this visitor. Nothing when it is no route, or when its cases go round in a circle. */
export function useShownRoute(page: PageData | null | undefined): Route | undefined {
  const holds = useConditions();
  return page && isRoute(page.item) ? resolveRoute(page.item, holds) : undefined;
}

/** Draws what `loadPage` or `loadPreview` gave. */
export function Page({ page }: { page: PageData }) {
  const route = useShownRoute(page);
  return (
    <PageContext value={page}>
      {route ? (
        <Content item={route} />
      ) : (
        <div className="pc-page">
          <main className="pc-main">
            <div className="pc-region" data-region="body">
              {isRoute(page.item) ? <Placeholder reason="tooDeep" /> : <Content item={page.item} />}
            </div>
          </main>
        </div>
      )}
    </PageContext>
  );
}
