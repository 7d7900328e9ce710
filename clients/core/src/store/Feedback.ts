import { signal, untracked } from '@preact/signals-core';
import type { Timing } from '../definition';
import { isEmpty } from '../logic/values';
import type { Problem } from '../verdict/problems';
import { stable } from '../verdict/signals';
import type { LiveField } from './LiveField';

/** Decides which of a field's problems are shown. One shows from its time on, and until it is mended. */
export class Feedback {
  /** The errors that came from outside, such as a refused submission. */
  readonly placed = signal<Problem[]>([]);
  private readonly shownCodes = signal<string[]>([]);
  /** What has happened to the field since it was last changed. */
  private passed: Timing[] = ['change', 'blur'];

  constructor(private readonly field: LiveField) {}

  /** All that the checks find, shown or not. */
  readonly found = stable(() => [...this.field.node.problems.value, ...this.field.check.problems.value]);

  readonly shown = stable(() => {
    const due = this.found.value.filter(({ code }) => this.shownCodes.value.includes(code));
    return this.field.node.visible.value ? [...due, ...this.placed.value] : [];
  });

  /** An effect: a mended problem waits for its time again if it comes back. */
  follow() {
    const codes = this.found.value.map(({ code }) => code);
    untracked(() => {
      const { node, form, touched } = this.field;
      const still = this.shownCodes.value.filter((code) => codes.includes(code));
      if (still.length < this.shownCodes.value.length) this.shownCodes.value = still;
      // A change elsewhere can make this value wrong. An empty field that nobody has visited is not blamed for it.
      if (form.isEditing && still.length < codes.length && (touched.value || !isEmpty(node.value.value))) {
        form.affected.add(this);
      }
    });
  }

  happen(timing: Timing) {
    this.passed = timing === 'change' ? [timing] : [...new Set([...this.passed, timing])];
    this.reveal(timing);
  }

  /** Shows what a server check found only after its time had come. */
  catchUp() {
    for (const timing of this.passed) this.reveal(timing);
  }

  reveal(timing: Timing) {
    const shown = this.shownCodes.peek();
    const due = this.found.peek().filter((problem) => !shown.includes(problem.code) && this.isDue(problem, timing));
    if (due.length > 0) this.shownCodes.value = [...shown, ...due.map(({ code }) => code)];
  }

  private isDue({ code, on = this.field.form.validateOn }: Problem, timing: Timing) {
    if (timing === 'submit') return true;
    // Half of a date or number is not yet a mistake.
    return code === 'type' ? timing === 'blur' && on.some((other) => other !== 'submit') : on.includes(timing);
  }

  /** One that the client finds too is shown as its own, so that it goes however it is mended. */
  place(problem: Problem) {
    if (this.found.peek().some(({ code }) => code === problem.code)) {
      this.shownCodes.value = [...this.shownCodes.peek(), problem.code];
    } else {
      this.placed.value = [...this.placed.peek(), problem];
    }
  }

  clearPlaced() {
    if (this.placed.peek().length > 0) this.placed.value = [];
  }

  reset() {
    this.clearPlaced();
    this.shownCodes.value = [];
    this.passed = ['change', 'blur'];
  }
}
