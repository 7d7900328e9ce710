import type { LayoutStore } from '@platform-cms/core';
import { useDrawing } from './context';
import { Action } from './Field';
import { useStore } from './hooks';

export function findPart(parts: LayoutStore[], wanted: (part: LayoutStore) => boolean): LayoutStore | undefined {
  for (const part of parts) {
    const found = wanted(part) ? part : findPart(part.children, wanted);
    if (found) return found;
  }
  return undefined;
}

export const hasSubmitButton = (parts: LayoutStore[]) =>
  Boolean(findPart(parts, ({ node }) => node.action === 'submit'));

export function SubmitButton() {
  const { form } = useDrawing();
  return (
    <Action type="submit" primary busy={useStore(form, (state) => state.submitting)}>
      {form.definition.submitLabel ?? form.say('ui.submit')}
    </Action>
  );
}

/** Back and Next for a stepper, and on the last step of a form its submit button. */
export function StepButtons({ part }: { part: LayoutStore }) {
  const { form, mainStepper } = useDrawing();
  const { pages, current, busy } = useStore(part);
  const isMain = part === mainStepper;
  const isLast = current === pages.length - 1;
  return (
    <>
      {current > 0 && (
        <Action type="button" onClick={part.back}>
          {form.say('ui.back')}
        </Action>
      )}
      {!isLast && (
        // As the form's submit button, it is also what Enter presses.
        <Action type={isMain ? 'submit' : 'button'} primary busy={busy} onClick={isMain ? undefined : part.next}>
          {form.say('ui.next')}
        </Action>
      )}
      {isLast && isMain && !hasSubmitButton(form.root.get().layout) && <SubmitButton />}
    </>
  );
}
