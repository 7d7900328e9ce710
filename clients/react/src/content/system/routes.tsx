import type { Region, Route } from '@platform-cms/core/content';
import { type MouseEvent, use } from 'react';
import { AncestorsContext, Items } from '../Content';
import type { ItemProps } from '../features';
import { InDialogContext } from '../overlays/PageDialog';
import { useRuntime } from '../runtime';
import { StackedCard } from './cards';

const placed = ['header', 'body', 'sidebar', 'footer'];

const nameOf = (region: Region) => region.name?.trim().toLowerCase() || 'body';

function Regions({ regions }: { regions: Region[] }) {
  return regions.map((region, index) => (
    <div key={region._key ?? index} className="pc-region" data-region={nameOf(region)}>
      <Items items={region.items} />
    </div>
  ));
}

function skipToMain(event: MouseEvent) {
  event.currentTarget.parentElement?.querySelector('main')?.focus();
}

function Frame({ route, width, side }: { route: Route; width?: string; side?: string }) {
  const { words } = useRuntime();
  const inDialog = use(InDialogContext);
  const isInsidePage = use(AncestorsContext).depth > 1;
  if (isInsidePage) {
    const actions = [{ _type: 'system.action.navigate', route }];
    return (
      <StackedCard item={{ _type: 'system.card', title: route.title, description: route.description, actions }} />
    );
  }

  const filled = route.regions?.filter(({ items }) => items?.length) ?? [];
  const named = (name: string) => filled.filter((region) => nameOf(region) === name);
  const [header, sidebar, footer] = [named('header'), named('sidebar'), named('footer')];
  const body = [...named('body'), ...filled.filter((region) => !placed.includes(nameOf(region)))];
  if (inDialog) return <Regions regions={[...body, ...sidebar]} />;

  const hasSidebar = side !== undefined && sidebar.length > 0;
  return (
    <div className="pc-page" data-width={width}>
      {header.length > 0 && (
        <>
          <button type="button" className="pc-skip pc-button" onClick={skipToMain}>
            {words.skip}
          </button>
          <header className="pc-header">
            <Regions regions={header} />
          </header>
        </>
      )}
      <div className="pc-columns" data-sidebar={hasSidebar ? side : undefined}>
        <main className="pc-main" tabIndex={-1}>
          <h1 className="pc-page-title">{route.title}</h1>
          <Regions regions={hasSidebar ? body : [...body, ...sidebar]} />
        </main>
        {hasSidebar && (
          <aside className="pc-sidebar">
            <Regions regions={sidebar} />
          </aside>
        )}
      </div>
      {footer.length > 0 && (
        <footer className="pc-footer">
          <Regions regions={footer} />
        </footer>
      )}
    </div>
  );
}

export function PageLayout({ item, layout }: ItemProps<Route, { width: string }>) {
  return <Frame route={item} width={layout.width === 'NARROW' ? 'narrow' : 'wide'} />;
}

export function SidebarLayout({ item, layout }: ItemProps<Route, { side: string }>) {
  return <Frame route={item} side={layout.side === 'START' ? 'start' : 'end'} />;
}
