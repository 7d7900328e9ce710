import { useParams } from '@tanstack/react-router';
import { EditPage } from '../edit/EditPage';
import { ListPage } from '../list/ListPage';
import { useContentTypes } from '../model/contentTypes';
import { resolveContentPath } from '../model/paths';
import { NotFoundPage } from '../shell/NotFoundPage';

/** Content addresses come from the model, so one route serves them all. */
export function ContentPage() {
  const path = useParams({ from: '/signedIn/content/$', select: (params) => params._splat ?? '' });
  const place = resolveContentPath(useContentTypes(), path);

  if (!place) return <NotFoundPage />;
  if (place.view === 'list') return <ListPage key={place.type.name} type={place.type} />;
  return <EditPage key={place.type.name} type={place.type} id={place.id} />;
}
