import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import { pageAction } from '../actions/offered';
import { ListPage } from '../list/ListPage';
import { fileTypeName, isMediaType } from '../media/mediaTypes';
import { useContentType, useContentTypes } from '../model/contentTypes';
import { type ContentPlace, resolveContentPath } from '../model/links';
import { type Scope, type Screens, screensQuery } from '../model/screens';
import { NotFoundPage } from '../shell/NotFoundPage';
import { Loaded } from '../ui/states';
import { useContentSearch } from './contentSearch';
import { onDemand } from './onDemand';

const ActionPage = onDemand(async () => (await import('../actions/ActionPage')).ActionPage);
const DashboardPage = onDemand(async () => (await import('../widgets/DashboardPage')).DashboardPage);
const DetailPage = onDemand(async () => (await import('../detail/DetailPage')).DetailPage);
const EditPage = onDemand(async () => (await import('../edit/EditPage')).EditPage);
const FillPage = onDemand(async () => (await import('../submissions/FillPage')).FillPage);
const MediaPage = onDemand(async () => (await import('../media/MediaPage')).MediaPage);
const SubmissionPage = onDemand(async () => (await import('../submissions/SubmissionPage')).SubmissionPage);
const TrashPage = onDemand(async () => (await import('../trash/TrashPage')).TrashPage);

/** Content addresses come from the model, so one route serves them all. */
export function ContentPage() {
  const path = useParams({ from: '/signedIn/content/$', select: (params) => params._splat ?? '' });
  const place = resolveContentPath(useContentTypes(), path);
  const { action } = useContentSearch();
  const fileType = useContentType(fileTypeName);

  if (!place) return <NotFoundPage />;
  const { type, view } = place;
  if (fileType && isMediaType(type) && (view === 'list' || view === 'edit') && !action) {
    return <MediaPage place={place} fileType={fileType} />;
  }
  // A list fetches its screens together with what else it needs.
  if (view === 'list' && !action) return <ListPage key={type.name} type={type} />;
  if (view === 'trash') return <TrashPage key={type.name} type={type} />;
  return <ScreenPage key={type.name} place={place} action={action} />;
}

function ScreenPage({ place, action }: { place: ContentPlace; action: string | undefined }) {
  return <Loaded query={useQuery(screensQuery(place.type))}>{(screens) => pageAt(place, screens, action)}</Loaded>;
}

function scopeOf({ type, view, id }: ContentPlace): Scope {
  if (view === 'edit') return id || type.singleton ? 'EDIT' : 'ADD';
  return view === 'view' ? 'VIEW' : 'INDEX';
}

function pageAt(place: ContentPlace, screens: Screens, actionName: string | undefined) {
  const { type, view, id } = place;
  const action = pageAction(screens, scopeOf(place), actionName);
  if (action) return <ActionPage key={`${action.name}:${id}`} type={type} screens={screens} action={action} id={id} />;
  if (view === 'list') return <ListPage type={type} />;
  if (view === 'dashboard') return <DashboardPage type={type} screens={screens} />;

  if (view === 'view' && id) return <DetailPage key={id} type={type} id={id} />;
  if (!type.form) return <EditPage type={type} id={id} />;
  return id ? <SubmissionPage key={id} type={type} id={id} /> : <FillPage type={type} />;
}
