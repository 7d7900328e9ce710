import { isRoute } from '@platform-cms/core/content';
import {
  browserNavigation,
  type ContentSource,
  createSetting,
  type Navigation,
  type PageData,
} from '@platform-cms/react/content';
import { currentPath, hasSameLocale, hrefOf, previewToken } from './addresses';
import { findView, type View } from './views';

/** A new one for each page that the visitor comes to. A refresh or a dialog is none. */
export interface Arrival {
  isFirst: boolean;
  scrollY: number | undefined;
}

export interface RouterState {
  view: View;
  /** A route that opens as a dialog, over the view that it was reached from. */
  dialog?: PageData;
  arrival?: Arrival;
  pending: boolean;
}

/** What each entry of the browser's history holds. */
interface Remembered {
  scrollY?: number;
  /** It was reached from another page of the site, which a dialog can lie over. */
  hasPrevious?: boolean;
}

const remembered = (): Remembered => history.state ?? {};
const currentAddress = () => location.pathname + location.search;
const opensAsDialog = ({ item }: PageData) => isRoute(item) && item.kind === 'DIALOG';

/** Keeps the view in step with the address bar. The old page stays until the new one has loaded. */
export function createRouter(content: ContentSource) {
  const state = createSetting<RouterState>({ view: { kind: 'loading' }, pending: true });
  let viewAddress: string | undefined;
  let dialogAddress: string | undefined;
  let latest = 0;

  async function show({ isRefresh = false } = {}) {
    const attempt = ++latest;
    state.set({ ...state.get(), pending: true });
    const view = await findView(content, currentPath(), previewToken());
    if (attempt !== latest) return;

    const { page } = view;
    if (page?.redirectTo)
      history.replaceState(history.state, '', hrefOf(page.redirectTo + location.search + location.hash));

    const before = state.get();
    const canLieOver = before.view.page && remembered().hasPrevious && viewAddress !== currentAddress();
    if (view.kind === 'page' && opensAsDialog(view.page) && canLieOver) {
      dialogAddress = currentAddress();
      state.set({ ...before, dialog: view.page, pending: false });
      return;
    }
    viewAddress = currentAddress();
    const arrival = isRefresh ? before.arrival : { isFirst: !before.arrival, scrollY: remembered().scrollY };
    state.set({ view, arrival, pending: false });
  }

  function rememberScroll() {
    if (!state.get().pending) history.replaceState({ ...remembered(), scrollY }, '');
  }

  const navigation: Navigation = {
    ...browserNavigation(document.baseURI),
    href: hrefOf,
    refresh: () => show({ isRefresh: true }),
    navigate(path, { replace }) {
      const href = hrefOf(path);
      if (!hasSameLocale(href)) return location.assign(href);
      rememberScroll();
      if (replace || href === currentAddress()) history.replaceState({}, '', href);
      else history.pushState({ hasPrevious: true } satisfies Remembered, '', href);
      return show();
    },
  };

  function followHistory() {
    if (currentAddress() !== viewAddress) return void show();
    // Only the fragment changed, or a dialog was left.
    latest++;
    state.set({ ...state.get(), dialog: undefined, pending: false });
    if (remembered().scrollY !== undefined) scrollTo({ top: remembered().scrollY, behavior: 'instant' });
  }

  function closeDialog() {
    // A later step may already have led somewhere else.
    if (currentAddress() === dialogAddress) history.back();
  }

  // The browser would restore the position before the page has loaded.
  history.scrollRestoration = 'manual';
  addEventListener('scrollend', rememberScroll);
  addEventListener('popstate', followHistory);
  void show();

  return { state, navigation, closeDialog };
}
