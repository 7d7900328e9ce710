import { fileAddress, imageUrl, type MediaFile } from '@platform-cms/core/content';
import { useState } from 'react';
import type { ItemProps } from '../features';
import { Icon } from '../Icon';
import { Picture } from '../Picture';
import { Placeholder } from '../Placeholder';
import { useRuntime } from '../runtime';

interface VideoItem {
  title?: string | null;
  file?: MediaFile | null;
  url?: string | null;
  poster?: MediaFile | null;
  autoplay?: boolean | null;
  loop?: boolean | null;
}

const youTube =
  /^https?:\/\/(?:youtu\.be\/|(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/|live\/))([\w-]{11})/i;
const vimeo =
  /^https?:\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/|channels\/[\w-]+\/)?(\d+)(?:(?:\/|\?h=)([\da-f]+))?/i;

/** The player for a page on YouTube or Vimeo. It is only loaded to play, so it starts at once. */
function playerAddress({ url, autoplay, loop }: VideoItem) {
  const [muted, looped] = [autoplay ? 1 : 0, loop ? 1 : 0];
  const [, youTubeId] = youTube.exec(url ?? '') ?? [];
  if (youTubeId) {
    const looping = loop ? `&loop=1&playlist=${youTubeId}` : '';
    return `https://www.youtube-nocookie.com/embed/${youTubeId}?autoplay=1&mute=${muted}${looping}`;
  }
  const [, vimeoId, hash] = vimeo.exec(url ?? '') ?? [];
  const unlisted = hash ? `&h=${hash}` : '';
  return (
    vimeoId && `https://player.vimeo.com/video/${vimeoId}?dnt=1&autoplay=1&muted=${muted}&loop=${looped}${unlisted}`
  );
}

/** Another site learns nothing of a visitor who does not play its video. */
function Embedded({ item, player }: { item: VideoItem; player: string }) {
  const { words } = useRuntime();
  const [started, setStarted] = useState(false);
  const title = item.title || words.video;
  if (started || item.autoplay) {
    return (
      <iframe
        ref={started ? focusOnMount : undefined}
        src={player}
        title={title}
        allow="autoplay; fullscreen; picture-in-picture"
        referrerPolicy="strict-origin-when-cross-origin"
      />
    );
  }
  return (
    <button
      type="button"
      className="pc-video-cover"
      aria-label={`${words.play}: ${title}`}
      onClick={() => setStarted(true)}
    >
      <Picture file={item.poster} alt="" ratio={16 / 9} />
      <Icon name="play" />
    </button>
  );
}

const focusOnMount = (element: HTMLElement | null) => element?.focus();

export function Video({ item }: ItemProps<VideoItem>) {
  const { server } = useRuntime().content;
  const player = item.file ? undefined : playerAddress(item);
  const address = fileAddress(item.file?.url ?? item.url, server);
  if (!address) return <Placeholder reason="empty" />;

  return (
    <figure className="pc-video">
      {player ? (
        <Embedded item={item} player={player} />
      ) : (
        <video
          src={address}
          poster={item.poster ? imageUrl(item.poster, { server, width: 1280, format: 'webp' }) : undefined}
          aria-label={item.title ?? undefined}
          controls
          playsInline
          preload="metadata"
          autoPlay={Boolean(item.autoplay)}
          muted={Boolean(item.autoplay)}
          loop={Boolean(item.loop)}
        />
      )}
      {item.title && <figcaption>{item.title}</figcaption>}
    </figure>
  );
}
