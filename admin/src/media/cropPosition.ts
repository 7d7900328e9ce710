import type { MediaFile } from './mediaApi';

/** How far a window of this share is pushed along, when it is centred on the point as far as the edges allow. */
function along(point: number, share: number) {
  if (share >= 1) return 50;
  const start = Math.min(Math.max(point - share / 2, 0), 1 - share);
  return Math.round((start / (1 - share)) * 100);
}

/** The `object-position` that shows what the server keeps when it crops the image to this ratio. */
export function cropPosition(file: Pick<MediaFile, 'width' | 'height' | 'focalX' | 'focalY'>, ratio: number) {
  const own = file.width && file.height ? file.width / file.height : ratio;
  return `${along(file.focalX ?? 0.5, ratio / own)}% ${along(file.focalY ?? 0.5, own / ratio)}%`;
}
