import { focalPosition, imageSrcSet, imageUrl, type MediaFile } from '@platform-cms/core/content';
import { type ComponentProps, useState } from 'react';
import { useRuntime } from './runtime';

export interface PictureProps extends Omit<ComponentProps<'img'>, 'src' | 'srcSet' | 'alt'> {
  file: MediaFile | null | undefined;
  /** Replaces the file's own. Empty for a picture that only decorates. */
  alt?: string | null;
  /** Width by height. The picture is cropped to it, around its focal point. */
  ratio?: number;
  /** It is in view at once, so it loads first. */
  priority?: boolean;
}

const fallbackWidth = 1280;
const blurAddress = /^data:image\/\w+;base64,[\w+/=]+$/;

/** An image of the library, at the size that the screen needs, with its place held and a blur shown until it loads. */
export function Picture({ file, alt, ratio, priority, sizes, className = '', style, ...image }: PictureProps) {
  const { server } = useRuntime().content;
  const [loaded, setLoaded] = useState<string>();
  const options = { server, format: 'webp' } as const;
  const src = file && imageUrl(file, { ...options, width: Math.min(file.width ?? fallbackWidth, fallbackWidth) });
  if (!file || !src) return null;

  const srcSet = imageSrcSet(file, options);
  const position = focalPosition(file);
  // The blur must go, or it would show through a transparent picture.
  const blur = loaded !== src && file.blur && blurAddress.test(file.blur) ? file.blur : undefined;

  return (
    <img
      width={file.width ?? undefined}
      height={file.height ?? undefined}
      loading={priority ? 'eager' : 'lazy'}
      fetchPriority={priority ? 'high' : undefined}
      decoding="async"
      {...image}
      alt={alt ?? file.alt ?? ''}
      className={`pc-picture ${className}`.trim()}
      sizes={srcSet && (sizes ?? (priority ? '100vw' : 'auto, 100vw'))}
      srcSet={srcSet}
      src={src}
      style={{
        objectPosition: position,
        ...(ratio && { aspectRatio: ratio, objectFit: 'cover' }),
        ...(blur && { backgroundImage: `url("${blur}")`, backgroundSize: 'cover', backgroundPosition: position }),
        ...style,
      }}
      // One that loaded before hydration sends no event.
      ref={(element) => {
        if (element?.complete && element.naturalWidth > 0) setLoaded(src);
      }}
      onLoad={(event) => {
        setLoaded(src);
        image.onLoad?.(event);
      }}
    />
  );
}
