import { fileAddress } from './addresses';
import type { MediaFile } from './items';

export interface ImageOptions {
  width?: number;
  height?: number;
  fit?: string;
  format?: 'jpeg' | 'png' | 'webp' | 'avif';
  quality?: number;
  /** Any address of the server, when the site has another origin. */
  server?: string;
}

/** Few widths, so that visitors share the server's cached transforms. */
const widths = [160, 320, 640, 960, 1280, 1920, 2560];

/** A drawing has no pixels to save, and a GIF may be animated. */
const isResizable = ({ contentType }: MediaFile) =>
  Boolean(contentType?.startsWith('image/')) && contentType !== 'image/svg+xml' && contentType !== 'image/gif';

/** The address of a transform of an image. Nothing when the file's address is not safe. */
export function imageUrl(file: MediaFile, options: ImageOptions = {}): string | undefined {
  const address = fileAddress(file.url, options.server);
  if (!address || !isResizable(file)) return address;

  const { width: w, height: h, fit, format, quality: q } = options;
  const given = Object.entries({ w, h, fit, format, q }).filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${address}${address.includes('?') ? '&' : '?'}${query}` : address;
}

/** A `srcset` that goes up to the image's own width. Nothing for a file that is not resized. */
export function imageSrcSet(file: MediaFile, options: Pick<ImageOptions, 'format' | 'quality' | 'server'> = {}) {
  if (!file.width || !isResizable(file) || !fileAddress(file.url)) return undefined;
  const largest = file.width;
  const offered = new Set(widths.map((width) => Math.min(width, largest)));
  return [...offered].map((width) => `${imageUrl(file, { ...options, width })} ${width}w`).join(', ');
}

/** The focal point as a CSS position. */
export const focalPosition = ({ focalX, focalY }: MediaFile) =>
  `${Math.round((focalX ?? 0.5) * 100)}% ${Math.round((focalY ?? 0.5) * 100)}%`;
