import { batch, type Signal, signal, untracked } from '@preact/signals-core';
import type { FormDefinition, Reaction, Timing } from '../definition';
import type { FieldError } from '../errors';
import { Environment } from '../verdict/Environment';
import { Node } from '../verdict/Node';
import { blocks } from '../verdict/problems';
import { enteredIn } from './data';
import type { Feedback } from './Feedback';
import { LiveField } from './LiveField';
import { react } from './reactions';
import { Server } from './Server';
import type { FormEvents, FormOptions } from './types';

type Listeners = { [Event in keyof FormEvents]: Set<(detail: FormEvents[Event]) => void> };

/** What the fields of one store share, and the steps that concern several of them. */
export class LiveForm {
  readonly environment: Environment;
  readonly validateOn: Timing[];
  /** A second tree, which keeps the values that were loaded. */
  readonly loaded: Signal<Node>;
  readonly root: LiveField;
  readonly server: Server | undefined;
  readonly listeners: Listeners = {
    change: new Set(),
    focus: new Set(),
    blur: new Set(),
    reset: new Set(),
    action: new Set(),
  };
  /** The fields in which an edit has caused a problem that is not shown yet. */
  readonly affected = new Set<Feedback>();
  isEditing = false;

  private readonly fields = new WeakMap<Node, LiveField>();
  private readonly awaited = signal<Promise<boolean>[]>([]);
  private readonly idPrefix: string;
  private idCount = 0;
  private isReacting = false;

  constructor(
    definition: FormDefinition,
    options: FormOptions,
    /** Runs whenever something subscribes to a part of the form. */
    readonly wake: () => undefined,
  ) {
    this.environment = new Environment(definition, options, options.readOnly ? 'reading' : 'editing');
    this.validateOn = options.validateOn ?? definition.validateOn;
    this.idPrefix = options.id ?? definition.name;
    this.loaded = signal(Node.root(this.environment, options.values ?? {}));
    const root = Node.root(this.environment, enteredIn(this.loaded.value));
    this.root = this.fieldOf(root);
    this.server = options.client && new Server(options.client, this.root, options.entryId);
    batch(() => this.root.attach());
  }

  /** Counted rather than random, so that a server and a browser draw the same ids. */
  newId() {
    return `${this.idPrefix}-${this.idCount++}`;
  }

  fieldOf(node: Node): LiveField {
    const field = this.fields.get(node) ?? untracked(() => new LiveField(this, node));
    this.fields.set(node, field);
    return field;
  }

  emit<Event extends keyof FormEvents>(event: Event, detail: FormEvents[Event]) {
    for (const listener of [...this.listeners[event]]) listener(detail);
  }

  /** Makes a change that a person asked for. */
  edit(field: LiveField, change: () => void) {
    this.isEditing = true;
    try {
      batch(() => {
        for (const { appearance, counts } of field.lineage) {
          if (counts.invalid.value > 0 && !this.isReacting) appearance.isBeingMended.value = true;
        }
        change();
        for (const changed of field.lineage) changed.feedback.clearPlaced();
      });
    } finally {
      this.isEditing = false;
    }
    this.happen(field, 'change');
  }

  happen(field: LiveField, event: 'change' | 'blur') {
    batch(() => {
      if (event === 'blur') {
        field.touched.value = true;
        for (const { appearance } of field.lineage) appearance.isBeingMended.value = false;
      }
      field.feedback.happen(event);
      for (const feedback of this.affected) feedback.reveal(event);
    });
    if (event === 'blur') this.affected.clear();
    this.announce(field, event);
  }

  /** Runs an event's reactions, unless a reaction caused it, and then tells the listeners. */
  announce(field: LiveField, event: Reaction['on']) {
    if (!this.isReacting) {
      this.isReacting = true;
      try {
        react(field, event);
      } finally {
        this.isReacting = false;
      }
    }
    this.emit(event, field.store);
  }

  reset(values?: object, edits?: object) {
    batch(() => {
      if (values) this.loaded.value = Node.root(this.environment, values);
      this.root.node.fill(edits ?? enteredIn(this.loaded.value));
      this.affected.clear();
      for (const field of this.root.all()) {
        field.touched.value = false;
        field.feedback.reset();
        // Text that is being typed while a save is answered stays as it is, and so does the form around it.
        if (edits) continue;
        field.typed.value = undefined;
        field.appearance.adjustment.value = {};
      }
    });
  }

  waitFor(work: Promise<boolean>) {
    const { awaited } = this;
    const outcome: Promise<boolean> = work
      .catch(() => false)
      .finally(() => {
        awaited.value = awaited.peek().filter((other) => other !== outcome);
      });
    awaited.value = [...awaited.peek(), outcome];
  }

  get isWaiting() {
    return this.awaited.value.length > 0;
  }

  async settled() {
    while (this.isWaiting) if ((await Promise.all(this.awaited.value)).includes(false)) return false;
    return true;
  }

  /** Shows every problem of these fields, and leads to the first error. True when there is none. */
  async validate(fieldsOf: () => LiveField[]): Promise<boolean> {
    for (const field of fieldsOf()) field.check.forgetFailure();
    // The values can change while an answer is awaited, and then the checks start again.
    for (;;) {
      if (this.isWaiting && !(await this.settled())) return false;
      const fields = fieldsOf();
      batch(() => {
        for (const field of fields) field.feedback.happen('submit');
      });
      const first = fields.find(({ feedback }) => feedback.found.value.some(blocks));
      const open = fields.filter(({ check }) => check.isOpen);
      if (first || open.length === 0) {
        first?.store.show();
        return !first;
      }
      await Promise.all(open.map(({ check }) => check.ask()));
    }
  }

  /** Gives a function that places errors by the positions that the rows have now, wherever they are by then. */
  errorPlacer() {
    const byPath = new Map(this.root.all().map((field) => [field.node.path.value, field]));
    const nearest = (path: string): LiveField => {
      const field = byPath.get(path) ?? this.root.find(path);
      const isDrawn = field?.node.visible.value && field.lineage.every(({ node }) => node.step.value !== '-1');
      return field && (isDrawn || !path) ? field : nearest(path.slice(0, Math.max(path.lastIndexOf('.'), 0)));
    };
    return (errors: readonly FieldError[]) =>
      batch(() => {
        for (const field of this.root.all()) field.feedback.clearPlaced();
        for (const { path, ...problem } of errors) nearest(path).feedback.place(problem);
      });
  }
}
