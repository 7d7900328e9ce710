import type {
  FieldDefinition,
  FieldState,
  FieldStore,
  FormDefinition,
  FormStore,
  LayoutNode,
  LayoutState,
  LayoutStore,
  Look,
} from '@platform-cms/core';
import type { ComponentType, MouseEvent, ReactNode } from 'react';

/** `detail` shows values without inputs, and every step and tab at once. */
export type View = 'form' | 'detail';

export interface FieldProps {
  form: FormStore;
  field: FieldStore;
  state: FieldState;
  /** For an object: its fields, laid out. */
  children?: ReactNode;
}

export interface ShellProps extends FieldProps {
  /** There are several controls inside, so the label names a group. */
  group?: boolean;
}

export interface LayoutProps {
  form: FormStore;
  part: LayoutStore;
  state: LayoutState;
  /** What is inside. For steps and tabs in a form, that is only the open one. */
  children: ReactNode;
}

export interface CellProps {
  definition: FormDefinition;
  field: FieldDefinition;
  /** As a query gives it. */
  value: unknown;
  /** The column's own. */
  settings?: Look['settings'];
}

export interface ActionProps {
  type: 'button' | 'submit';
  primary?: boolean;
  /** It stays focusable meanwhile, and a second press does nothing. */
  busy?: boolean;
  disabled?: boolean;
  'aria-label'?: string;
  onClick?: (event: MouseEvent) => void;
  children: ReactNode;
}

export interface NoticeProps {
  tone: 'error' | 'success';
  children: ReactNode;
}

/** A renderer applies when everything that it names holds. */
export interface FieldMatch {
  /** A field type, or one of the kinds `choice` (it has options), `object` and `any`. */
  type?: string;
  /** The field's `renderer`. */
  key?: string;
  /** It draws a whole list, rather than one value or item. */
  list?: boolean;
  test?: (field: FieldDefinition, look: Look) => boolean;
}

export interface LayoutMatch {
  kind?: LayoutNode['kind'];
  /** The node's `renderer`. */
  key?: string;
  test?: (node: LayoutNode) => boolean;
}

export interface Parts {
  /** Around every field's renderer. */
  Wrapper: ComponentType<FieldProps>;
  /** The label, help and errors around a control. */
  Shell: ComponentType<ShellProps>;
  Action: ComponentType<ActionProps>;
  Notice: ComponentType<NoticeProps>;
}

export interface RendererSet extends Parts {
  /** `view` is `form` unless it is given. */
  fields: (FieldMatch & { view?: View; component: ComponentType<FieldProps> })[];
  cells: (FieldMatch & { component: ComponentType<CellProps> })[];
  /** Without `view`, for both. */
  layout: (LayoutMatch & { view?: View; component: ComponentType<LayoutProps> })[];
}

const typeByScalar: Record<string, string> = {
  String: 'text',
  Int: 'integer',
  Long: 'integer',
  Decimal: 'decimal',
  Float: 'float',
  Boolean: 'boolean',
  Date: 'date',
  Time: 'time',
  DateTime: 'datetime',
  JSON: 'json',
};

const plainTypes = [...Object.values(typeByScalar), 'multiline', 'email', 'url', 'phone', 'slug', 'currency'];

/** The types that a field can be drawn as, best first. */
function typesOf(field: FieldDefinition, look: Look) {
  const choice = (look.options ?? look.source) && 'choice';
  // Options say more than a built-in plain type does, and less than any other type.
  const own = plainTypes.includes(field.type) ? [choice, field.type] : [field.type, choice];
  const shape = field.object || field.blocks ? 'object' : field.target && !field.via && 'choice';
  return [...own, shape, typeByScalar[field.scalar ?? ''], 'any'];
}

function best<Entry extends FieldMatch>(entries: Entry[], field: FieldDefinition, look: Look, isList: boolean) {
  const types = typesOf(field, look);
  const rankOf = ({ type, key, list = false, test }: Entry) => {
    const fits = list === isList && (!type || types.includes(type)) && (!key || key === look.renderer);
    if (!fits || (test && !test(field, look))) return Number.POSITIVE_INFINITY;
    if (key) return -2;
    return test ? -1 : types.indexOf(type ?? 'any');
  };
  const ranks = entries.map(rankOf);
  const lowest = Math.min(...ranks);
  return Number.isFinite(lowest) ? entries[ranks.lastIndexOf(lowest)] : undefined;
}

/**
 * Says which component draws what. A match by key comes before one by test, and that before one by type; among equals,
 * the one added last wins. A registry never changes: `with` makes another.
 */
export class Renderers {
  constructor(private readonly set: RendererSet) {}

  with(more: Partial<RendererSet>): Renderers {
    const { fields, cells, layout } = this.set;
    return new Renderers({
      ...this.set,
      ...more,
      fields: [...fields, ...(more.fields ?? [])],
      cells: [...cells, ...(more.cells ?? [])],
      layout: [...layout, ...(more.layout ?? [])],
    });
  }

  get parts(): Parts {
    return this.set;
  }

  forField({ definition, isList }: FieldStore, look: Look, view: View) {
    const entries = this.set.fields.filter((entry) => (entry.view ?? 'form') === view);
    return best(entries, definition, look, isList)?.component;
  }

  forCell(field: FieldDefinition) {
    return best(this.set.cells, field, field, field.list)?.component;
  }

  forLayout(node: LayoutNode, view: View) {
    const fitting = this.set.layout.filter(
      (entry) =>
        (entry.view ?? view) === view &&
        (entry.kind ?? node.kind) === node.kind &&
        (entry.key ?? node.renderer) === node.renderer &&
        (entry.test?.(node) ?? true),
    );
    return (fitting.findLast(({ key }) => key) ?? fitting.findLast(({ test }) => test) ?? fitting.at(-1))?.component;
  }
}
