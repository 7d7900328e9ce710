import type { ContentType, Entry } from '@platform-cms/core';
import { useState } from 'react';
import { serverUrl } from '../api/addresses';
import { hueStyle } from '../model/hues';
import { iconNamed } from '../model/icons';
import classes from './EntryThumb.module.css';

/** The type's icon, on its hue. */
export function TypeIcon({ type, size = 28 }: { type: ContentType; size?: number }) {
  const Icon = iconNamed(type.icon);
  return (
    <span className={`tinted ${classes.thumb}`} style={{ ...hueStyle(type.hue), width: size, height: size }}>
      <Icon size={Math.round(size / 2) + 2} aria-hidden />
    </span>
  );
}

interface EntryThumbProps {
  type: ContentType;
  entry: Pick<Entry, '_image'>;
  size?: number;
}

/** The entry's image. Without one, or with one that does not load, its type's icon. */
export function EntryThumb({ type, entry, size = 28 }: EntryThumbProps) {
  const [broken, setBroken] = useState<string>();
  const image = entry._image;
  if (!image || image === broken || !URL.canParse(image, serverUrl(''))) return <TypeIcon type={type} size={size} />;
  return (
    <img
      src={new URL(image, serverUrl('')).href}
      alt=""
      width={size}
      height={size}
      loading="lazy"
      draggable={false}
      referrerPolicy="no-referrer"
      className={classes.thumb}
      onError={() => setBroken(image)}
    />
  );
}
