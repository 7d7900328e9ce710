import { untracked } from '@preact/signals-core';
import type { LiveField } from './LiveField';

/** The effects that keep what was entered in line with the rules. */
export function upkeepOf(field: LiveField): (() => void)[] {
  const { node } = field;
  let wasEnabled = true;

  /** So that a forced value stays when its rule ends. */
  function adopt() {
    const forced = node.forced.value;
    if (forced && node.entered.value !== forced) node.entered.value = forced;
  }

  /** The server refuses a change to a field that is disabled both before and after it. */
  function revert() {
    const enabled = node.enabled.value;
    untracked(() => {
      const before = field.before.value;
      if (wasEnabled && !enabled && !before.enabled && !node.forced.value) node.fill(before.entered);
    });
    wasEnabled = enabled;
  }

  function create() {
    const isAbsent = node.entered.value.plain === null;
    if (isAbsent && node.field.object && node.required.value && !node.forced.value) untracked(() => node.fill({}));
  }

  if (node.environment.mode === 'reading' || !node.parent) return [];
  return node.isObject ? [adopt, revert, create] : [adopt, revert];
}
