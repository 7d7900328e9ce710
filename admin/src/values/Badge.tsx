import type { Hue } from '@platform-cms/core';
import type { ReactNode } from 'react';
import { hueStyle } from '../model/hues';
import classes from './values.module.css';

export function Badge({ hue = 'gray', children }: { hue?: Hue; children: ReactNode }) {
  return (
    <span className={`tinted ${classes.badge}`} style={hueStyle(hue)}>
      {children}
    </span>
  );
}
