import type { FormDefinition } from '@platform-cms/core';
import { findClashes, mergeValues } from '../conflicts/merge';
import type { EditorState } from '../edit/editorState';
import type { Values } from '../fields/fieldType';
import { changedFields } from '../fields/sameness';
import { type PackedValues, packValues, unpackValues } from './packing';

/** The fields that someone changed, before and after, and the version that they started from. */
export interface Unsaved {
  version?: number;
  base: PackedValues;
  mine: PackedValues;
}

/** Nothing when `values` differ from those that the form opened with in nothing that may be kept. */
export function unsavedOf(
  form: FormDefinition,
  state: EditorState,
  opened: Values,
  locales: string[],
): Unsaved | undefined {
  const { entry, saved, values } = state;
  const typed = changedFields(form, opened, values);
  const packTyped = (side: Values) => JSON.stringify(packValues(form, typed, side, locales));
  if (packTyped(opened) === packTyped(values)) return undefined;

  const fields = [...new Set([...typed, ...changedFields(form, saved, values)])];
  return {
    version: entry?._meta.version,
    base: packValues(form, fields, saved, locales),
    mine: packValues(form, fields, values, locales),
  };
}

function sidesOf(form: FormDefinition, unsaved: Unsaved, now: EditorState, locales: string[]) {
  const base = unpackValues(form, unsaved.base, now.saved, locales);
  return { base, mine: unpackValues(form, unsaved.mine, base, locales), theirs: now.saved };
}

function stateWith(form: FormDefinition, unsaved: Unsaved, now: EditorState, locales: string[]): EditorState {
  const { entry } = now;
  if (!entry) return { ...now, values: unpackValues(form, unsaved.mine, now.values, locales) };

  const sides = sidesOf(form, unsaved, now, locales);
  // A singleton's first text was typed before there was any version.
  const version = unsaved.version ?? 0;
  if (version === entry._meta.version || findClashes(form, sides).length === 0) {
    return { ...now, values: mergeValues(form, sides, () => 'mine') };
  }
  // Back on the old version, the editor notices the newer one as if it had never been closed, and asks whose value wins.
  return { entry: { ...entry, _meta: { ...entry._meta, version } }, saved: sides.base, values: sides.mine };
}

/** A form that has just opened, with unsaved text put back. Nothing when that changes nothing, or cannot be read. */
export function recover(form: FormDefinition, unsaved: Unsaved, now: EditorState, locales: string[]) {
  try {
    const state = stateWith(form, unsaved, now, locales);
    return changedFields(form, now.values, state.values).length > 0 ? state : undefined;
  } catch {
    // Anything on this origin can write to the storage.
    return undefined;
  }
}
