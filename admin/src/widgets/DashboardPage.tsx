import type { ContentType } from '@platform-cms/core';
import { TypePage } from '../list/TypePage';
import type { Screens } from '../model/screens';
import { NotFoundPage } from '../shell/NotFoundPage';
import { Widgets } from './Widgets';

/** All of one type's widgets, whether or not they are on the home page. */
export function DashboardPage({ type, screens }: { type: ContentType; screens: Screens }) {
  if (screens.widgets.length === 0) return <NotFoundPage />;
  return (
    <TypePage type={type} screens={screens} query={{ layout: screens.lists[0].name }}>
      <Widgets widgets={screens.widgets} headingOrder={2} />
    </TypePage>
  );
}
