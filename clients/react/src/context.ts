import type { FormStore, LayoutStore } from '@platform-cms/core';
import { createContext, use } from 'react';
import type { Renderers, View } from './renderers';

export interface Drawing {
  form: FormStore;
  renderers: Renderers;
  view: View;
  /** The stepper that ends in the submit button, inside a `form` element. */
  mainStepper?: LayoutStore;
}

export const DrawingContext = createContext<Drawing | null>(null);

export function useDrawing(): Drawing {
  const drawing = use(DrawingContext);
  if (!drawing) throw new Error('This must be inside a Form or a FormProvider.');
  return drawing;
}
