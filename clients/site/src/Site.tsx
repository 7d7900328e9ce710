import { ContentProvider, createContentSource, Link, Page, PageDialog } from '@platform-cms/react/content';
import { useLayoutEffect, useSyncExternalStore } from 'react';
import { flags, locale, serverUrl } from './addresses';
import { Head } from './Head';
import { Message } from './Message';
import { registry } from './registry';
import { type Arrival, createRouter } from './router';
import { adminSession } from './session';
import { language, words } from './words';

export function createSite() {
  const content = createContentSource({ url: serverUrl('graphql'), locale });
  return { content, router: createRouter(content), signIn: adminSession() };
}

/** Does what the browser does for a new document: starts at its top or its fragment, or where it was left. */
function arrive({ isFirst, scrollY }: Arrival) {
  if (!isFirst) document.querySelector('main')?.focus({ preventScroll: true });
  const target = scrollY === undefined && location.hash && document.getElementById(location.hash.slice(1));
  if (target) target.scrollIntoView();
  else scrollTo({ top: scrollY ?? 0, behavior: 'instant' });
}

export function Site({ site: { content, router, signIn } }: { site: ReturnType<typeof createSite> }) {
  const { view, dialog, arrival, pending } = useSyncExternalStore(router.state.subscribe, router.state.get);
  useLayoutEffect(() => arrival && arrive(arrival), [arrival]);
  // Only a page that has loaded shows that the address names a real locale.
  const lang = (view.page && locale) ?? language;
  useLayoutEffect(() => document.documentElement.setAttribute('lang', lang), [lang]);

  return (
    <ContentProvider
      registry={registry}
      content={content}
      navigation={router.navigation}
      signIn={signIn}
      flags={flags}
    >
      {pending && <div className="site-progress" />}
      {view.kind !== 'page' && view.kind !== 'loading' && <meta name="robots" content="noindex" />}
      {view.kind === 'draft' && (
        <aside className="site-banner">
          {words.draft} <Link to="/">{words.leave}</Link>
        </aside>
      )}
      {view.page ? (
        <>
          <Head page={dialog ?? view.page} />
          <Page page={view.page} />
        </>
      ) : (
        <Message view={view} onRetry={router.navigation.refresh} />
      )}
      {dialog && <PageDialog key={dialog.item.id} page={dialog} onClose={router.closeDialog} />}
    </ContentProvider>
  );
}
