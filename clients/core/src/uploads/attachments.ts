import { PlatformError } from '../errors';
import type { Readable } from '../store/readable';
import type { FieldStore, FormStore } from '../store/types';
import { accepts } from './accepts';
import { type UploadOptions, upload } from './upload';
import { createUploadQueue, type Sender, type Upload } from './uploadQueue';

/** The value of an attachment field. */
export type Attachment = { id: string; name: string; contentType: string; size: number };

/** Posts a file to a path from the server's root. */
export type AttachmentPost = (path: string, file: File, options: UploadOptions) => Promise<Attachment>;

/** The files of one field that are on their way or were refused. One that has arrived is in the field instead. */
export interface Attachments extends Readable<Upload[]> {
  /** A list gains them all. Any other field takes the first in place of what it holds. */
  add: (files: Iterable<File>) => void;
}

const byField = new WeakMap<FieldStore, Attachments>();
const megabyte = 1024 ** 2;

function postBeside({ client }: FormStore): AttachmentPost {
  return (path, file, options) => {
    if (!client?.url) throw new Error('To take attachments, a form needs a client from createClient.');
    const address = new URL(path, new URL(client.url, document.baseURI));
    return upload(address.href, file, { ...options, headers: client.headers });
  };
}

/** Spares the person a long upload that the server would refuse. */
function checkFirst(form: FormStore, { definition: { accept, maxBytes } }: FieldStore, file: File) {
  if (maxBytes && file.size > maxBytes) {
    throw new PlatformError(
      'LIMIT',
      form.say('upload.size', { limit: Math.floor((maxBytes / megabyte) * 100) / 100 }),
    );
  }
  if (file.type && !accepts(accept, file.type)) {
    throw new PlatformError('VALIDATION', form.say('upload.type', { types: accept ?? [] }));
  }
}

function create(form: FormStore, field: FieldStore, post: AttachmentPost): Attachments {
  function onAttempt(arrived: Promise<boolean>) {
    form.waitFor(arrived);
    // The reason why the form was not sent may be on another tab.
    void arrived.then((hasArrived) => !hasArrived && form.get().submitting && field.show());
  }
  const queue = createUploadQueue({ onAttempt, keepsDone: false });
  const path = `media/attachments?${new URLSearchParams({ form: form.definition.name, field: field.definition.name })}`;

  const send: Sender = async (file, options) => {
    checkFirst(form, field, file);
    const attachment = await post(path, file, options);
    if (field.isList) field.insert(attachment);
    else field.setValue(attachment);
  };

  function clear() {
    for (const earlier of queue.get().toReversed()) earlier.remove();
  }
  form.on('reset', clear);

  function add([...files]: Iterable<File>) {
    if (!field.isList && files.length > 0) clear();
    for (const file of field.isList ? files : files.slice(0, 1)) queue.add(file, send);
  }

  return { ...queue, add };
}

/**
 * Uploads files into an attachment field. The form waits for them before it is sent, and is not sent if one of them
 * then fails. A field has one such store, so its uploads go on while it is not drawn.
 */
export function attachmentsOf(form: FormStore, field: FieldStore, post = postBeside(form)): Attachments {
  const attachments = byField.get(field) ?? create(form, field, post);
  byField.set(field, attachments);
  return attachments;
}
