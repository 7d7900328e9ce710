import { createUploadQueue } from '@platform-cms/core/uploads';
import { notifyFailure } from '../../ui/notify';
import { uploadFile } from '../mediaApi';
import { isRunning } from '../UploadRows';

/** It outlives the library's page, so that an editor can work on while files are sent. */
export const libraryUploads = createUploadQueue({ lanes: 3 });

let watchers = 0;

/** Says that the queue is on screen, until the function that it gives is called. */
export function watchUploads() {
  watchers++;
  return () => void watchers--;
}

export function uploadToLibrary(files: File[], folder: string | undefined) {
  for (const file of files) {
    libraryUploads.add(file, (_, options) =>
      uploadFile(file, { ...options, folder }).catch((error: Error) => {
        if (watchers === 0) notifyFailure(new Error(`${file.name}: ${error.message}`));
        throw error;
      }),
    );
  }
}

window.addEventListener('beforeunload', (event) => {
  if (libraryUploads.get().some(isRunning)) event.preventDefault();
});
