import type { ContentType } from '@platform-cms/core';
import { Navigate } from '@tanstack/react-router';
import { onDemand } from '../app/onDemand';
import type { ContentPlace } from '../model/links';
import { LibraryPage } from './library/LibraryPage';
import { libraryLink } from './mediaLinks';

const FilePage = onDemand(async () => (await import('./file/FilePage')).FilePage);

/** The library stands in for the lists of files and of folders, and for a folder's own page. */
export function MediaPage({ place: { type, id }, fileType }: { place: ContentPlace; fileType: ContentType }) {
  if (type !== fileType) return <Navigate {...libraryLink(fileType, id)} replace />;
  return id ? <FilePage type={type} id={id} /> : <LibraryPage type={type} />;
}
