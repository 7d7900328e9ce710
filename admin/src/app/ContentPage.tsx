import { lazyRouteComponent, useParams } from '@tanstack/react-router';
import { Suspense } from 'react';
import { ListPage } from '../list/ListPage';
import { useContentTypes } from '../model/contentTypes';
import { resolveContentPath } from '../model/paths';
import { NotFoundPage } from '../shell/NotFoundPage';
import { Loading } from '../ui/states';

const EditPage = lazyRouteComponent(() => import('../edit/EditPage'), 'EditPage');
const TrashPage = lazyRouteComponent(() => import('../trash/TrashPage'), 'TrashPage');

/** Content addresses come from the model, so one route serves them all. */
export function ContentPage() {
  const path = useParams({ from: '/signedIn/content/$', select: (params) => params._splat ?? '' });
  const place = resolveContentPath(useContentTypes(), path);

  if (!place) return <NotFoundPage />;
  if (place.view === 'list') return <ListPage key={place.type.name} type={place.type} />;
  return (
    <Suspense key={place.type.name} fallback={<Loading />}>
      {place.view === 'trash' ? <TrashPage type={place.type} /> : <EditPage type={place.type} id={place.id} />}
    </Suspense>
  );
}
