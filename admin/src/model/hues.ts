import type { Hue } from '@platform-cms/core';
import type { CSSProperties } from 'react';

export const hueColour = (hue: Hue) => `var(--mantine-color-${hue}-6)`;

/** Gives an element `--hue`, which the global class `tinted` reads. */
export const hueStyle = (hue: Hue | null | undefined) => ({ '--hue': hueColour(hue ?? 'indigo') }) as CSSProperties;
