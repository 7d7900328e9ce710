import { Button, Text } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { useStore } from '@platform-cms/react';
import { type CSSProperties, type KeyboardEvent, type MouseEvent, type PointerEvent, useId, useRef } from 'react';
import { isLocked } from '../../editors/inputProps';
import { t } from '../../i18n/t';
import { cropPosition } from '../cropPosition';
import { fileAddress, type MediaFile } from '../mediaApi';
import classes from './preview.module.css';

export const previewPixels = 1400;

const samples = [
  { label: '3:1', ratio: 3 },
  { label: '1:1', ratio: 1 },
  { label: '9:16', ratio: 9 / 16 },
];

const arrows: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const percent = (share: number) => Math.round(Math.min(Math.max(share, 0), 1) * 100);

/** An image with the point that every crop keeps in view. `x` and `y` are the fields that hold it. */
export function FocalPointEditor({ file, x, y }: { file: MediaFile; x: FieldStore; y: FieldStore }) {
  const [across, down] = [useStore(x), useStore(y)];
  const [focalX, focalY] = [Number(across.value ?? 0.5), Number(down.value ?? 0.5)];
  const locked = isLocked(across) || isLocked(down);
  const marker = useRef<HTMLDivElement>(null);
  const hintId = useId();
  const address = fileAddress(file, previewPixels);

  function moveTo(left: number, top: number) {
    x.setValue(percent(left) / 100);
    y.setValue(percent(top) / 100);
  }

  function place({ currentTarget, clientX, clientY }: MouseEvent) {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    moveTo((clientX - left) / width, (clientY - top) / height);
    marker.current?.focus({ preventScroll: true });
  }

  function grab(event: PointerEvent) {
    // A finger that lands beside the marker may be about to scroll.
    if (event.button !== 0 || (event.pointerType === 'touch' && event.target !== marker.current)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent) {
    if (event.buttons > 0 && event.currentTarget.hasPointerCapture(event.pointerId)) place(event);
  }

  function step(event: KeyboardEvent) {
    const arrow = arrows[event.key];
    if (!arrow) return;
    event.preventDefault();
    const distance = event.shiftKey ? 0.1 : 0.01;
    moveTo(focalX + arrow[0] * distance, focalY + arrow[1] * distance);
  }

  function centre() {
    x.setValue(null);
    y.setValue(null);
    marker.current?.focus({ preventScroll: true });
  }

  const handlers = locked ? {} : { onClick: place, onPointerDown: grab, onPointerMove: drag, onKeyDown: step };
  const shape = { '--ratio': Number(file.width) / Number(file.height), '--width': `${file.width}px` } as CSSProperties;

  return (
    <div className={classes.editor}>
      <div className={classes.stage}>
        <div className={classes.picture} style={shape} data-locked={locked || undefined} {...handlers}>
          <img src={address} alt={file.alt ?? file.name} draggable={false} />
          <div
            ref={marker}
            role="slider"
            tabIndex={0}
            aria-label={t('Focal point')}
            aria-describedby={hintId}
            aria-readonly={locked}
            aria-valuenow={percent(focalX)}
            aria-valuetext={t('{x}% from the left, {y}% from the top', { x: percent(focalX), y: percent(focalY) })}
            className={classes.marker}
            style={{ left: `${focalX * 100}%`, top: `${focalY * 100}%` }}
          />
        </div>
      </div>
      <div className={classes.below}>
        <div className={classes.hint}>
          <Text size="sm" fw={500}>
            {t('Focal point')}
          </Text>
          <Text id={hintId} size="xs" c="dimmed">
            {t('Every crop keeps it in view.')} {!locked && t('Click the image, drag the ring or use the arrow keys.')}
          </Text>
          {!locked && (across.value !== null || down.value !== null) && (
            <Button variant="default" size="compact-xs" mt={6} onClick={centre}>
              {t('Back to the middle')}
            </Button>
          )}
        </div>
        {samples.map(({ label, ratio }) => (
          <figure key={label} className={classes.sample} aria-hidden>
            <img
              src={address}
              alt=""
              style={{ aspectRatio: ratio, objectPosition: cropPosition({ ...file, focalX, focalY }, ratio) }}
            />
            <figcaption>{label}</figcaption>
          </figure>
        ))}
      </div>
    </div>
  );
}
