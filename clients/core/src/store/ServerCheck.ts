import { batch, computed, signal, untracked } from '@preact/signals-core';
import type { FieldError } from '../errors';
import { fingerprint, isEmpty, type Value } from '../logic/values';
import type { Node } from '../verdict/Node';
import { blocks, type Problem, problemAt } from '../verdict/problems';
import { stable } from '../verdict/signals';
import type { LiveField } from './LiveField';
import { sourceInputs } from './optionsStore';

const sourceDebounce = 250;

/** A list asks for all its items at once. */
const hasSource = (node: Node) => Boolean(node.look.value.source) && !node.isItem;

/** Stands for everything that the server's answer depends on. Nothing when there is nothing to ask. */
function questionAbout(node: Node): string | undefined {
  const rules = node.active('server');
  if ((rules.length === 0 && !hasSource(node)) || node.environment.mode === 'reading' || node.isOutOfScope) return;
  const value = node.value.value;
  if (isEmpty(value) || node.problems.value.some(blocks)) return;
  const inputs = rules.map(({ rule, run }): Value => [rule.name, ...rule.dependsOn.map((path) => run({ var: path }))]);
  const { context, contentLocale } = node.environment;
  return fingerprint([value, inputs, sourceInputs(node), context.value, contentLocale.value ?? null]);
}

/** Runs one field's `server` rules, and asks its source about the chosen value. */
export class ServerCheck {
  readonly checking = signal(false);
  private readonly answer = signal<{ question: string; problems: Problem[]; failed: boolean }>();
  private flight?: { controller: AbortController; done: Promise<void> };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly field: LiveField) {}

  private readonly question = computed(() => this.field.form.server && questionAbout(this.field.node));

  /** An answer counts only for the very question that it was given to, so a late one replaces nothing. */
  readonly problems = stable(() => {
    const answer = this.answer.value;
    return answer && answer.question === this.question.value ? answer.problems : [];
  });

  get isOpen() {
    const question = this.question.peek();
    return question !== undefined && question !== this.answer.peek()?.question;
  }

  /** An effect: asks once the question has stopped changing. Loaded values wait until a step or the form is validated. */
  follow() {
    const question = this.question.value;
    untracked(() => {
      const { node, loaded, form } = this.field;
      if (!this.isOpen || (loaded.value && questionAbout(loaded.value) === question)) return;
      const rules = node.active('server').map(({ rule }) => rule);
      const early = rules.filter(({ on = form.validateOn }) => on.some((timing) => timing !== 'submit'));
      const delays = early.length > 0 || !hasSource(node) ? early.map((rule) => rule.debounce) : [sourceDebounce];
      if (delays.length === 0) return;
      this.checking.value = true;
      this.timer = setTimeout(() => this.ask(), Math.max(...delays));
    });
    return () => this.cancel();
  }

  forgetFailure() {
    if (this.answer.peek()?.failed) this.answer.value = undefined;
  }

  /** Asks at once, unless that is already under way. */
  ask() {
    clearTimeout(this.timer);
    if (!this.flight) {
      const controller = new AbortController();
      this.flight = { controller, done: this.fetchAnswer(controller.signal) };
      this.checking.value = true;
    }
    return this.flight.done;
  }

  private cancel() {
    clearTimeout(this.timer);
    this.flight?.controller.abort();
    this.flight = undefined;
    this.checking.value = false;
  }

  private async fetchAnswer(signal: AbortSignal) {
    const { node, form, feedback } = this.field;
    const question = this.question.peek() ?? '';
    const errors = await form.server?.check(node.path.value, signal).catch(() => undefined);
    if (signal.aborted) return;

    const problems = errors ? this.ownAmong(errors) : this.whenUnreachable();
    const failed = !errors || problems.some(({ code }) => code === 'unreachable');
    this.flight = undefined;
    batch(() => {
      this.answer.value = { question, problems, failed };
      this.checking.value = false;
      feedback.catchUp();
    });
  }

  private ownAmong(errors: FieldError[]): Problem[] {
    const { node } = this.field;
    const rules = node.active('server');
    return errors.flatMap(({ path: _, ...problem }) => {
      const bound = rules.find(({ rule }) => rule.name === problem.check);
      return bound || (problem.check === 'source' && hasSource(node)) ? [{ ...problem, on: bound?.rule.on }] : [];
    });
  }

  private whenUnreachable(): Problem[] {
    const { node } = this.field;
    const strict = node.active('server').find(({ rule }) => rule.unreachable === 'fail')?.rule;
    return strict ? [{ ...problemAt(node, 'unreachable', 'unreachable'), check: strict.name, on: strict.on }] : [];
  }
}
