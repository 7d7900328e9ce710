import { subjectOf } from '@platform-cms/core/content';
import { type PageData, useShownRoute } from '@platform-cms/react/content';
import { registry } from './registry';

/** The document's title and description. A page such as `/blog/:slug` takes the title of the entry that it shows. */
export function Head({ page }: { page: PageData }) {
  const route = useShownRoute(page);
  return (
    <>
      <title>{subjectOf(registry, page)?._title ?? route?.title ?? page.item._title ?? ''}</title>
      {route?.description && <meta name="description" content={route.description} />}
    </>
  );
}
