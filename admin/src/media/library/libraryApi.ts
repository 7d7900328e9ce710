import type { ContentType } from '@platform-cms/core';
import { graphql } from '../../api/graphql';
import { refreshContent } from '../../entries/entryApi';
import { refusalOf } from '../../entries/moveEntry';
import type { MediaFile } from '../mediaApi';

export const createFolder = ({ graphql: names }: ContentType, data: { name: string; parent?: string }) =>
  graphql(`mutation NewFolder($data: ${names.input}!) { ${names.create}(data: $data) { id } }`, { data });

/** Sets these fields of a file or folder, whatever else has changed in it meanwhile. */
export const patchEntry = ({ graphql: names }: ContentType, id: string, data: object) =>
  graphql(`mutation Patch($id: ID!, $data: ${names.input}!) { ${names.update}(id: $id, data: $data) { id } }`, {
    id,
    data,
  });

export const trashEntry = ({ graphql: names }: ContentType, id: string) =>
  graphql(`mutation Delete($id: ID!) { ${names.delete}(id: $id) }`, { id });

/** Changes every file that it can, and then rejects with the name and the reason of each that it could not. */
export async function changeEach(files: MediaFile[], change: (id: string) => Promise<unknown>) {
  const refusals: string[] = [];
  for (const { id, name } of files) {
    await change(id).catch((error) => refusals.push(`${name}: ${refusalOf(error)}`));
  }
  await refreshContent();
  if (refusals.length > 0) throw new Error(refusals.join(' '));
}
