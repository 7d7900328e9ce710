import { useDocumentVisibility } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { createClient } from 'graphql-sse';
import { useEffect } from 'react';
import { requestHeaders, serverUrl } from '../api/addresses';
import { queryClient } from '../api/queryClient';
import { contentKey } from '../entries/entryApi';

const longestPause = 30_000;
const pauseAfterEnd = 3000;

/**
 * Refreshes an entry's standing and history whenever it changes on the server. A hidden tab gives up its connection,
 * because browsers allow only six to one server over HTTP/1.1.
 */
export function useLiveChanges(type: ContentType, id: string | undefined) {
  const visible = useDocumentVisibility() === 'visible';
  const { name } = type;
  const { changed } = type.graphql;

  useEffect(() => {
    if (!id || !changed || !visible) return;
    const refresh = () => {
      for (const part of ['standing', 'versions']) {
        void queryClient.invalidateQueries({ queryKey: [contentKey, part, name, id] });
      }
    };
    const client = createClient({
      url: serverUrl('graphql'),
      headers: requestHeaders,
      retryAttempts: Number.POSITIVE_INFINITY,
      retry: (retries) => new Promise((resume) => setTimeout(resume, Math.min(1000 * 2 ** retries, longestPause))),
      // Catches up on what happened while there was no connection.
      on: { connected: refresh },
    });
    const query = `subscription Changes($id: ID) { ${changed}(id: $id, stage: DRAFT) { version } }`;
    let stop = () => {};
    let left = false;

    // The client retries only a broken connection. A server that restarts ends the stream in good order.
    function listenLater() {
      if (left) return;
      const timer = setTimeout(listen, pauseAfterEnd);
      stop = () => clearTimeout(timer);
    }
    function listen() {
      stop = client.subscribe(
        { query, variables: { id } },
        { next: refresh, error: listenLater, complete: listenLater },
      );
    }

    listen();
    return () => {
      left = true;
      stop();
      client.dispose();
    };
  }, [name, changed, id, visible]);
}
