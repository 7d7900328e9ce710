import { useState } from 'react';
import { cropPosition } from './cropPosition';
import classes from './FileThumb.module.css';
import { isImage } from './fileFacts';
import { iconOfFile } from './kinds';
import { fileAddress, type MediaFile } from './mediaApi';

/** One size for every thumbnail, so that the server makes and the browser fetches each only once. */
const thumbPixels = 400;

/** A drawing or a banner would be hard to recognise from its middle. */
function isShownWhole({ contentType, width, height }: MediaFile) {
  return contentType === 'image/svg+xml' || !width || !height || width > height * 2.2 || height > width * 2;
}

/** A file's picture, or else its kind's icon. It is a square of `size` pixels, or as wide as its place. */
export function FileThumb({ file, size }: { file: MediaFile | null | undefined; size?: number }) {
  const [outcome, setOutcome] = useState<{ address: string; isBroken: boolean }>();
  const address = file && isImage(file) ? fileAddress(file, thumbPixels) : undefined;
  const known = outcome?.address === address ? outcome : undefined;
  const Icon = iconOfFile(file?.contentType ?? '');

  return (
    <span className={classes.thumb} style={{ width: size, height: size }} data-square={size ? true : undefined}>
      {file && address && !known?.isBroken ? (
        <img
          src={address}
          alt=""
          loading="lazy"
          draggable={false}
          data-whole={isShownWhole(file) || undefined}
          style={{
            objectPosition: isShownWhole(file) ? undefined : cropPosition(file, size ? 1 : 4 / 3),
            // It would show through a transparent picture.
            backgroundImage: file.blur && !known ? `url(${JSON.stringify(file.blur)})` : undefined,
          }}
          onLoad={() => setOutcome({ address, isBroken: false })}
          onError={() => setOutcome({ address, isBroken: true })}
        />
      ) : (
        file !== undefined && <Icon size={size ? Math.min(size * 0.6, 26) : 36} aria-hidden />
      )}
    </span>
  );
}
