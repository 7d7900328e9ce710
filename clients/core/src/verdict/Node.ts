import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { Effects, FieldDefinition, Look, ObjectForm } from '../definition';
import { Decimal } from '../logic/Decimal';
import { areEqual, fromJson, isEmpty, type Members, toJson, type Value } from '../logic/values';
import { type Content, contentOf, newKey } from './content';
import type { Environment } from './Environment';
import { isInUnreadableList, type Problem, problemsOf } from './problems';
import { attempt, type BoundRule, isActive, rulesOf } from './rules';
import { readScalar } from './scalars';
import { stable } from './signals';

/**
 * The form, a field or a list item, with its verdict. Every part is a signal that is worked out when it is read, so
 * rules run in the order of their dependencies, and a change reaches only what read it.
 */
export class Node {
  readonly isList: boolean;
  readonly isObject: boolean;
  readonly entered: Signal<Content>;

  private constructor(
    readonly environment: Environment,
    readonly field: FieldDefinition,
    data: unknown,
    /** A member's name, or what identifies an item wherever it is moved. */
    readonly key = '',
    readonly parent?: Node,
    /** The type of the object that this is a member of. */
    readonly owner?: ObjectForm,
  ) {
    this.isList = field.list && !this.isItem;
    this.isObject = !this.isList && Boolean(field.object ?? field.blocks);
    this.entered = signal(contentOf(this, data));
  }

  static root(environment: Environment, data: unknown) {
    const { name, label } = environment.definition;
    const traits = {
      list: false,
      readOnly: false,
      localized: false,
      unique: false,
      sortable: false,
      filterable: false,
    };
    return new Node(environment, { ...traits, name, label, type: 'object', object: name, required: true }, data);
  }

  newMember(data: unknown, field: FieldDefinition, owner: ObjectForm | undefined) {
    return new Node(this.environment, field, data, field.name, this, owner);
  }

  newItem(data: unknown, key = newKey()) {
    return new Node(this.environment, this.field, data, key, this);
  }

  fill(data: unknown) {
    const previous = this.entered.peek();
    // The nodes that a rule has made stay as it made them.
    const isForced = !('plain' in previous) && previous === this.forced.peek();
    this.entered.value = contentOf(this, data, isForced ? undefined : previous);
    return this;
  }

  get isItem(): boolean {
    return this.parent?.isList ?? false;
  }

  get isOutOfScope(): boolean {
    return this.field.outOfScope || Boolean(this.parent?.isOutOfScope);
  }

  private readonly ownForm = computed(() => (this.isObject ? this.entered.value.form : undefined));
  private readonly rules = computed(() => rulesOf(this, this.ownForm.value));

  declared<Effect extends keyof Effects>(effect: Effect) {
    return this.rules.value.filter(({ rule }) => rule.effect === effect) as BoundRule<Effect>[];
  }

  active<Effect extends keyof Effects>(effect: Effect) {
    return (this.declared(effect) as BoundRule[]).filter(isActive) as BoundRule<Effect>[];
  }

  private allows(grant: 'show' | 'enable', denial: 'hide' | 'disable') {
    const grants = this.declared(grant);
    return !this.declared(denial).some(isActive) && (grants.length === 0 || grants.some(isActive));
  }

  /** A member's name or an item's position. */
  readonly step: ReadonlySignal<string> = computed(() =>
    this.isItem ? String(this.parent?.children.value.indexOf(this)) : this.key,
  );

  readonly path: ReadonlySignal<string> = computed(() =>
    [this.parent?.path.value, this.step.value].filter(Boolean).join('.'),
  );

  readonly visible: ReadonlySignal<boolean> = computed(
    () =>
      (this.parent?.visible.value ?? true) && (this.isStored() || this.isDiscarded() || this.allows('show', 'hide')),
  );

  /** What was stored is shown to a reader, although the context that showed the field may be gone. */
  private isStored() {
    if (this.environment.mode !== 'reading') return false;
    const { plain, items } = this.entered.value;
    const value = items ?? plain;
    return !isEmpty(value) && !areEqual(fromJson(plain ?? true), fromJson(this.field.default));
  }

  /** The server builds no rows from a list that it cannot read, so no rule hides what is wrong in them. */
  private isDiscarded() {
    return this.environment.mode === 'judging' && isInUnreadableList(this);
  }

  readonly enabled: ReadonlySignal<boolean> = computed(
    () => (this.parent?.enabled.value ?? true) && this.allows('enable', 'disable'),
  );

  private readonly outcome = stable(
    (): { result: Value; overflowed: boolean } | undefined => {
      const rules = this.environment.mode === 'reading' ? [] : this.declared('set');
      const last = rules.length > 0 && this.visible.value ? rules.findLast(isActive) : undefined;
      return last && attempt(last, last.rule.value);
    },
    (last, next) =>
      last && next ? last.overflowed === next.overflowed && areEqual(last.result, next.result) : last === next,
  );

  /** What a `set` rule gives it, while one is active. */
  readonly forced: ReadonlySignal<Content | undefined> = computed(() => {
    if (!this.outcome.value) return undefined;
    const { result, overflowed } = this.outcome.value;
    const content = overflowed || isEmpty(result) ? undefined : contentOf(this, toJson(result));
    if (content && this.canHold(content)) return content;
    return this.isList ? { items: [] } : { plain: null };
  });

  /** It is null only because what was computed for it is too large. */
  get hasOverflowed() {
    const { result, overflowed = false } = this.outcome.value ?? {};
    return overflowed || (result instanceof Decimal && this.forced.value?.plain === null);
  }

  readonly content: ReadonlySignal<Content> = computed(() => this.forced.value ?? this.entered.value);

  readonly children: ReadonlySignal<Node[]> = stable(() => {
    const { items, members } = this.content.value;
    return items ?? [...(members?.values() ?? [])];
  });

  canHold({ plain, items, members }: Content): boolean {
    if (members) return true;
    if (items) return items.every((item) => item.canHold(item.entered.value));
    const value =
      this.isList || this.isObject ? (plain === null ? null : undefined) : readScalar(plain, this.field, this.isItem);
    return value !== undefined && !(value === null && this.isItem);
  }

  /** False for a list too when one of its items cannot be read. */
  readonly readable: ReadonlySignal<boolean> = computed(() => this.canHold(this.content.value));

  /** Each member is read only when a rule asks for it, so a row can read the list that it is in. */
  readonly members: ReadonlySignal<Members | null> = computed(() => {
    const { members, blockType } = this.content.value;
    if (!members) return null;
    const record: Members = blockType ? { _type: blockType } : {};
    for (const [name, member] of members) {
      Object.defineProperty(record, name, { enumerable: true, get: () => member.value.value });
    }
    return record;
  });

  readonly value: ReadonlySignal<Value> = stable(
    (): Value => {
      if (!this.visible.value || (this.isList && !this.readable.value)) return this.isList ? [] : null;
      if (this.isObject) return this.members.value;
      if (this.isList) return this.children.value.map((item) => item.value.value);
      const { field, isItem } = this;
      const fallback = field.notNull && !isItem && !this.forced.value ? readScalar(field.default, field) : null;
      const value = readScalar(this.content.value.plain, field, isItem) ?? fallback ?? null;
      return this.forced.value || this.environment.mode === 'reading' ? value : this.reformat(value);
    },
    (last, next) => last === next || (!(this.field.object ?? this.field.blocks) && areEqual(last, next)),
  );

  reformat(entered: Value) {
    let value = entered;
    for (const { rule, run } of this.active('format')) {
      if (value === null) break;
      const result = run(rule.value, value);
      // A list has no place for a missing item, so that one stays as it was.
      value = (result === '' ? null : readScalar(result, this.field)) ?? (this.isItem ? value : null);
    }
    return value;
  }

  private readonly overlays = stable(() => this.active('look'));

  readonly look: ReadonlySignal<Look> = computed(() => {
    let look: Look = this.isItem && this.parent ? this.parent.look.value : this.field;
    for (const { rule } of this.overlays.value) {
      const replaced = rule.look.options || rule.look.source ? { options: undefined, source: undefined } : {};
      look = { ...look, ...replaced, ...rule.look, settings: { ...look.settings, ...rule.look.settings } };
    }
    return look;
  });

  readonly checks = stable(() =>
    this.active('check').filter(
      ({ rule }) => rule.code !== 'required' || ((this.enabled.value || rule.always) && !this.mayStayEmpty),
    ),
  );

  /** Only the default locale has to be filled in. */
  get mayStayEmpty() {
    return this.field.localized && !this.isItem && this.environment.contentLocale.value !== undefined;
  }

  readonly required: ReadonlySignal<boolean> = computed(
    () =>
      this.visible.value &&
      !this.isOutOfScope &&
      this.checks.value.some(({ rule }) => rule.code === 'required' && !rule.warning) &&
      this.enabled.value,
  );

  readonly problems: ReadonlySignal<Problem[]> = stable(() => problemsOf(this));
}
