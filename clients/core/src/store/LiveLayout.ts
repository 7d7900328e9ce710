import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { LayoutNode, ObjectForm } from '../definition';
import { run } from '../logic/run';
import { isTruthy } from '../logic/values';
import { blocks } from '../verdict/problems';
import { scopeOf } from '../verdict/rules';
import { stable } from '../verdict/signals';
import { focusFirstOf, returnTo } from './focus';
import type { LiveField } from './LiveField';
import { readable } from './readable';
import type { LayoutState, LayoutStore } from './types';

/** One node of an object's layout, with the state of its steps or tabs. */
export class LiveLayout {
  readonly store: LayoutStore;
  /** Positions among all the children, hidden ones included. */
  private readonly chosen = signal(0);
  private readonly reached = signal(0);
  private readonly busy = signal(false);

  private constructor(
    private readonly owner: LiveField,
    private readonly node: LayoutNode,
    id: string,
    private readonly children: LiveLayout[],
    private readonly isOutline = false,
  ) {
    this.store = {
      ...readable(this.state, owner.form.wake),
      id,
      node,
      isOutline,
      get owner() {
        return owner.store;
      },
      children: children.map((child) => child.store),
      select: (index) => this.select(index),
      next: () => this.advance(this.current.value + 1),
      back: () => this.open(this.pages.value[this.current.value - 1]),
    };
  }

  static of(owner: LiveField, form: ObjectForm | undefined): LiveLayout[] {
    const outlined = new Set<string>();
    let count = 0;
    const newId = () => `${owner.id}-part${count++}`;

    function build(node: LayoutNode): LiveLayout[] {
      const steps = node.path?.split('.') ?? [];
      const objects = steps.slice(1).map((_, index) => steps.slice(0, index + 1).join('.'));
      const outlines = objects
        .filter((path) => !outlined.has(path))
        .map((path) => new LiveLayout(owner, { kind: 'field', path }, newId(), [], true));
      for (const path of objects) outlined.add(path);
      return [...outlines, new LiveLayout(owner, node, newId(), node.children?.flatMap(build) ?? [])];
    }
    return form?.layout.flatMap(build) ?? [];
  }

  private readonly field = computed(() => (this.node.path ? this.owner.find(this.node.path) : undefined));

  private get holdsFields(): boolean {
    return this.node.kind === 'field' || this.children.some((child) => child.holdsFields);
  }

  private readonly showsField: ReadonlySignal<boolean> = computed(() => {
    const field = this.field.value;
    if (!field) return this.children.some((child) => child.showsField.value);
    const isNeeded = !this.isOutline || !field.node.required.value || field.feedback.shown.value.length > 0;
    return field.appearance.visible.value && isNeeded;
  });

  /** A container whose fields are all hidden goes with them. */
  private readonly visible = computed(() => {
    const { node, owner } = this;
    if (this.holdsFields && !this.showsField.value) return false;
    if (node.visible === undefined || (this.holdsFields && owner.form.environment.mode === 'reading')) return true;
    return isTruthy(run(node.visible, scopeOf(owner.node)));
  });

  private readonly invalid: ReadonlySignal<boolean> = computed(() => {
    const field = this.field.value;
    if (!field) return this.children.some((child) => child.invalid.value);
    return this.isOutline ? field.feedback.shown.value.some(blocks) : field.counts.invalid.value > 0;
  });

  private readonly pages: ReadonlySignal<LiveLayout[]> = stable(() =>
    this.node.kind === 'stepper' || this.node.kind === 'tabs'
      ? this.children.filter((page) => page.visible.value)
      : [],
  );

  private readonly pageStores = computed(() => this.pages.value.map((page) => page.store));

  /** When the chosen page is hidden, the next one that is visible takes its place. */
  private readonly current = computed(() =>
    Math.max(Math.min(this.countBefore(this.chosen.value), this.pages.value.length - 1), 0),
  );

  private readonly state = stable(
    (): LayoutState => ({
      visible: this.visible.value,
      invalid: this.invalid.value,
      field: this.field.value?.store,
      pages: this.pageStores.value,
      current: this.current.value,
      furthest: Math.max(this.countBefore(this.reached.value + 1) - 1, this.current.value),
      busy: this.busy.value,
    }),
  );

  private countBefore(position: number) {
    return this.pages.value.filter((page) => this.children.indexOf(page) < position).length;
  }

  /** Everything that it places, in order. */
  fields(): LiveField[] {
    const field = this.field.value;
    if (!field) return this.children.flatMap((child) => child.fields());
    return this.isOutline ? [field] : field.all();
  }

  /** Opens the pages on the way to a field. False when the field is not in this part. */
  leadTo(target: LiveField): boolean {
    const field = this.field.value;
    if (field) return this.isOutline ? field === target : target.lineage.includes(field);
    const child = this.children.find((candidate) => candidate.leadTo(target));
    if (child) this.choose(child);
    return child !== undefined;
  }

  restart() {
    this.chosen.value = 0;
    this.reached.value = 0;
    for (const child of this.children) child.restart();
  }

  private choose(page: LiveLayout) {
    if (!this.pages.value.includes(page)) return;
    this.chosen.value = this.children.indexOf(page);
    this.reached.value = Math.max(this.reached.value, this.chosen.value);
  }

  private open(page: LiveLayout | undefined) {
    if (!page) return;
    this.choose(page);
    if (this.node.kind !== 'stepper') return;
    returnTo(this.store.id);
    // The button that was pressed may be gone, and a screen reader should announce the new step.
    focusFirstOf([page.store.id]);
  }

  private async select(index: number) {
    const isFree = this.node.kind === 'tabs' || index <= this.state.value.furthest;
    if (!isFree) return this.advance(index);
    this.open(this.pages.value[index]);
    return true;
  }

  private async advance(index: number) {
    if (this.busy.value) return false;
    const from = this.current.value;
    const passed = this.pages.value.slice(from, index);
    this.busy.value = true;
    try {
      const isValid = await this.owner.form.validate(() => passed.flatMap((page) => page.fields()));
      // Whoever went back while the checks were running stays there.
      if (isValid && this.current.value === from) this.open(this.pages.value[index]);
      return isValid;
    } finally {
      this.busy.value = false;
    }
  }
}
