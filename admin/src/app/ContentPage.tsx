import { lazyRouteComponent, useParams } from '@tanstack/react-router';
import { Suspense } from 'react';
import { ListPage } from '../list/ListPage';
import { useContentTypes } from '../model/contentTypes';
import { resolveContentPath } from '../model/paths';
import { NotFoundPage } from '../shell/NotFoundPage';
import { Loading } from '../ui/states';

const EditPage = lazyRouteComponent(() => import('../edit/EditPage'), 'EditPage');
const FillPage = lazyRouteComponent(() => import('../submissions/FillPage'), 'FillPage');
const SubmissionPage = lazyRouteComponent(() => import('../submissions/SubmissionPage'), 'SubmissionPage');
const TrashPage = lazyRouteComponent(() => import('../trash/TrashPage'), 'TrashPage');

/** Content addresses come from the model, so one route serves them all. */
export function ContentPage() {
  const path = useParams({ from: '/signedIn/content/$', select: (params) => params._splat ?? '' });
  const place = resolveContentPath(useContentTypes(), path);

  if (!place) return <NotFoundPage />;
  const { type, view, id } = place;
  if (view === 'list') return <ListPage key={type.name} type={type} />;

  function page() {
    if (view === 'trash') return <TrashPage type={type} />;
    if (!type.form) return <EditPage type={type} id={id} />;
    return id ? <SubmissionPage key={id} type={type} id={id} /> : <FillPage type={type} />;
  }
  return (
    <Suspense key={type.name} fallback={<Loading />}>
      {page()}
    </Suspense>
  );
}
