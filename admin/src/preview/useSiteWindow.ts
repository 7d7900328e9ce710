import { stringifyJson } from '@platform-cms/core';
import { useCallback, useEffect, useEffectEvent, useRef, useState } from 'react';
import { isRecord } from '../fields/values';

/** The exchange of messages with the site in a frame, which docs/delivery-format.md defines. */
export function useSiteWindow(siteUrl: string, onSelect?: (keys: string[]) => void) {
  const frame = useRef<HTMLIFrameElement>(null);
  // A count, since a site that loads again has forgotten what it was sent.
  const [greetings, setGreetings] = useState(0);
  const { origin } = new URL(siteUrl);

  const receive = useEffectEvent(({ source, origin: sender, data }: MessageEvent<unknown>) => {
    if (source !== frame.current?.contentWindow || sender !== origin || !isRecord(data)) return;
    if (data.platform === 'ready') setGreetings((count) => count + 1);
    if (data.platform === 'select' && Array.isArray(data.keys)) onSelect?.(data.keys.map(String));
  });
  useEffect(() => {
    const listener = (event: MessageEvent) => receive(event);
    window.addEventListener('message', listener);
    return () => window.removeEventListener('message', listener);
  }, []);

  const send = useCallback(
    (message: object) => {
      // As plain JSON, since an exact number would arrive as an object without its class.
      if (greetings > 0) frame.current?.contentWindow?.postMessage(JSON.parse(stringifyJson(message)), origin);
    },
    [greetings, origin],
  );

  return { frame, isReady: greetings > 0, send };
}
