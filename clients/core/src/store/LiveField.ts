import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { areEqual, fromJson, isEmpty } from '../logic/values';
import type { Node } from '../verdict/Node';
import { blocks } from '../verdict/problems';
import { readScalar } from '../verdict/scalars';
import { Appearance } from './Appearance';
import { enteredIn } from './data';
import { Feedback } from './Feedback';
import { createFieldStore } from './fieldStore';
import type { LiveForm } from './LiveForm';
import { LiveLayout } from './LiveLayout';
import { ServerCheck } from './ServerCheck';
import type { FieldStore } from './types';
import { upkeepOf } from './upkeep';

type Trait = 'dirty' | 'touched' | 'checking' | 'failing' | 'invalid';

/** A node while it is being filled in: what has happened to it, and the effects that follow it. */
export class LiveField {
  readonly id: string;
  readonly touched = signal(false);
  /** The text as it was typed, for as long as the node holds what came of it. */
  readonly typed = signal<{ text: string; plain: unknown }>();
  readonly check = new ServerCheck(this);
  readonly feedback = new Feedback(this);
  readonly appearance = new Appearance(this);

  /** How many fields at or below this one have each trait. Kept by counting up and down, never by looking at them all. */
  readonly counts = {
    dirty: signal(0),
    touched: signal(0),
    checking: signal(0),
    failing: signal(0),
    invalid: signal(0),
  };

  private readonly atBirth: { entered: unknown; enabled: boolean };
  private cachedStore?: FieldStore;

  constructor(
    readonly form: LiveForm,
    readonly node: Node,
  ) {
    this.id = form.newId();
    this.atBirth = { entered: enteredIn(node), enabled: node.enabled.value };
  }

  get store(): FieldStore {
    this.cachedStore ??= createFieldStore(this);
    return this.cachedStore;
  }

  get parent(): LiveField | undefined {
    return this.node.parent && this.form.fieldOf(this.node.parent);
  }

  /** Itself and everything around it, outward. */
  get lineage(): LiveField[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  readonly children = computed(() => this.node.children.value.map((child) => this.form.fieldOf(child)));

  private readonly objectForm = computed(() => this.node.content.value.form);

  readonly layout: ReadonlySignal<LiveLayout[]> = computed(() => LiveLayout.of(this, this.objectForm.value));

  /** Its counterpart among the values that were loaded. A row that has been added since has none. */
  readonly loaded: ReadonlySignal<Node | undefined> = computed(() => {
    const { parent, node } = this;
    if (!parent) return this.form.loaded.value;
    const { members, items, form } = parent.loaded.value?.entered.value ?? {};
    // A block of another type may have a field of the same name.
    if (!node.isItem) return form === node.owner ? members?.get(node.key) : undefined;
    return node.isObject ? items?.find(({ key }) => key === node.key) : items?.[Number(node.step.value)];
  });

  readonly before = computed(() => {
    const loaded = this.loaded.value;
    return loaded ? { entered: enteredIn(loaded), enabled: loaded.enabled.value } : this.atBirth;
  });

  /** Whether this node itself differs from what was loaded. Those below it answer for themselves. */
  private isChanged() {
    const { node } = this;
    if (node.forced.value) return false;
    const { plain, items, members, blockType } = node.entered.value;
    if (node.isList || node.isObject) {
      const earlier = this.loaded.value?.entered.value;
      if (node.isObject && node.field.blocks) return Boolean(earlier) && blockType !== earlier?.blockType;
      if (node.isObject) return Boolean(earlier) && !members !== !earlier?.members && !node.required.value;
      const keysOf = (nodes: Node[] = []) => nodes.map((item) => (item.isObject ? item.key : '-')).join();
      return Boolean(earlier) && keysOf(items) !== keysOf(earlier?.items);
    }
    const essence = (entered: unknown) => {
      const value = readScalar(entered, node.field);
      return isEmpty(value) ? null : (value ?? fromJson(entered));
    };
    return !areEqual(essence(plain), essence(this.before.value.entered));
  }

  /** A list item may be named by position or by key. */
  find(path: string): LiveField | undefined {
    if (!path) return this;
    const [step = '', ...rest] = path.split('.');
    const { members, items } = this.node.content.value;
    const child = members?.get(step) ?? items?.find(({ key }) => key === step) ?? items?.[Number(step)];
    return child && this.form.fieldOf(child).find(rest.join('.'));
  }

  /** Itself and everything in it, in the order in which they are drawn. */
  all(): LiveField[] {
    if (this.node.isList) return [this, ...this.children.value.flatMap((item) => item.all())];
    const placed = new Set(this.layout.value.flatMap((part) => part.fields()));
    const others = this.children.value.filter((member) => !placed.has(member));
    return [...new Set([...placed, ...others.flatMap((member) => member.all()), this])];
  }

  /** Starts following it and its children. Gives the function that ends that. */
  attach(): () => void {
    const { check, feedback } = this;
    const attached = new Map<LiveField, () => void>();

    const followChildren = () => {
      const children = new Set(this.children.value);
      untracked(() => {
        for (const [child, detach] of attached) {
          if (children.has(child)) continue;
          detach();
          attached.delete(child);
        }
        for (const child of children) if (!attached.has(child)) attached.set(child, child.attach());
      });
    };

    const stops = [
      ...upkeepOf(this).map((upkeep) => effect(upkeep)),
      effect(followChildren),
      effect(() => check.follow()),
      effect(() => feedback.follow()),
      this.count('dirty', () => this.isChanged()),
      this.count('touched', () => this.touched.value),
      this.count('checking', () => check.checking.value),
      this.count('failing', () => feedback.found.value.some(blocks) || feedback.shown.value.some(blocks)),
      this.count('invalid', () => feedback.shown.value.some(blocks)),
    ];
    return () => {
      for (const stop of [...stops, ...attached.values()]) stop();
      this.form.affected.delete(feedback);
    };
  }

  private count(trait: Trait, holds: () => boolean) {
    const applies = computed(holds);
    const add = (amount: number) => {
      for (const { counts } of this.lineage) counts[trait].value = counts[trait].peek() + amount;
    };
    return effect(() => {
      if (!applies.value) return undefined;
      add(1);
      return () => add(-1);
    });
  }
}
