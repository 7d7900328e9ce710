import { PlatformError } from '../errors';

export interface UploadOptions {
  headers?: Record<string, string>;
  /** Gets the share that has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

/**
 * Posts a file as the multipart field `file`, and gives the server's JSON answer. Rejects with a `PlatformError`, or
 * with the signal's reason once that is aborted.
 */
export function upload<Answer>(url: string, file: File, options: UploadOptions = {}): Promise<Answer> {
  const { headers = {}, onProgress, signal } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    // Unlike `fetch`, this tells how much of a request has been sent.
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'json';
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);

    request.upload.onprogress = ({ loaded, total }) => total > 0 && onProgress?.(loaded / total);
    request.onerror = () => reject(PlatformError.unreachable());
    request.onabort = () => reject(signal?.reason ?? PlatformError.unreachable());
    request.onload = () => {
      const { status, response } = request;
      if (status < 300 && response) resolve(response);
      else reject(PlatformError.fromAnswer(status, response ?? undefined));
    };
    signal?.addEventListener('abort', () => request.abort());

    const body = new FormData();
    body.append('file', file);
    request.send(body);
  });
}
