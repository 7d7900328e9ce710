import {
  browserNavigation,
  browserTheme,
  ContentProvider,
  createContentSource,
  LivePreview,
  useLivePreview,
} from '@platform-cms/react/content';
import { useEffect, useMemo } from 'react';
import { flags, serverUrl } from './addresses';
import { registry } from './registry';

const endpoint = serverUrl('graphql');
const navigation = browserNavigation(document.baseURI);
// What an editor picks for the preview is not their choice as a visitor.
const theme = browserTheme(null);

/** The site inside the admin's frame, which shows what the admin sends. */
export function LiveSite() {
  const draft = useLivePreview(new URL(endpoint).origin);
  const { item, locale, theme: wantedTheme } = draft ?? {};
  const content = useMemo(() => createContentSource({ url: endpoint, locale }), [locale]);

  useEffect(() => wantedTheme && theme.set(wantedTheme), [wantedTheme]);

  return (
    <ContentProvider registry={registry} content={content} navigation={navigation} theme={theme} flags={flags}>
      <title>{item?._title ?? 'Preview'}</title>
      <div lang={locale}>{item ? <LivePreview item={item} /> : <div className="site-progress" />}</div>
    </ContentProvider>
  );
}
