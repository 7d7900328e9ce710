import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { Adjustment, Look } from '../definition';
import { stable } from '../verdict/signals';
import type { LiveField } from './LiveField';

/** How a field is drawn: what its rules say, with the adjustments of field events on top. */
export class Appearance {
  readonly adjustment = signal<Adjustment>({});
  /** Someone is correcting an error in it, so it must not go away with the keystroke that mends that. */
  readonly isBeingMended = signal(false);

  constructor(private readonly field: LiveField) {}

  adjust(changes: Adjustment) {
    this.adjustment.value = { ...this.adjustment.peek(), ...changes };
  }

  /** An error that nobody could reach would keep the form from ever being sent. */
  private is(state: 'hidden' | 'disabled'): boolean {
    const { parent, counts } = this.field;
    const isOwn = this.adjustment.value[state] && counts.invalid.value === 0 && !this.isBeingMended.value;
    return isOwn || Boolean(parent?.appearance.is(state));
  }

  readonly visible = computed(() => this.field.node.visible.value && !this.is('hidden'));

  readonly disabled = computed(() => !this.field.node.enabled.value || this.is('disabled'));

  readonly look: ReadonlySignal<Look> = stable(() => {
    const { node, parent } = this.field;
    const look = node.isItem && parent ? parent.appearance.look.value : node.look.value;
    const { width = look.width, rows = look.rows } = this.adjustment.value;
    return width === look.width && rows === look.rows ? look : { ...look, width, rows };
  });
}
