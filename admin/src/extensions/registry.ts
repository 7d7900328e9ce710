import type {
  CellProps,
  DialogProps,
  EntryProps,
  FieldEditorProps,
  FilterProps,
  FormContainerProps,
  ListLayoutProps,
  Page,
  WidgetProps,
} from '@platform-cms/admin';
import { type ComponentType, useSyncExternalStore } from 'react';

/** The kinds of component that a module can add, with what each is given. */
export interface PropsByKind {
  fieldEditor: FieldEditorProps;
  cell: CellProps;
  filter: FilterProps;
  formContainer: FormContainerProps;
  listLayout: ListLayoutProps;
  detailLayout: EntryProps;
  section: EntryProps;
  card: EntryProps;
  widget: WidgetProps<unknown>;
  dialog: DialogProps<unknown>;
}

export type Kind = keyof PropsByKind;

export interface Match {
  type?: string;
  renderer?: string;
}

interface Ranked {
  /** The module's place in the server's list, so that who wins does not depend on who loaded first. */
  rank: number;
}

interface Registration extends Match, Ranked {
  kind: Kind;
  component: unknown;
}

export interface Registry {
  components: Registration[];
  pages: (Page & Ranked)[];
  /** Whatever is missing now is not worth waiting for. It still appears if it comes. */
  settled: boolean;
}

let registry: Registry = { components: [], pages: [], settled: false };
const listeners = new Set<() => void>();

function change(changes: Partial<Registry>) {
  registry = { ...registry, ...changes };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

const byRank = (one: Ranked, other: Ranked) => one.rank - other.rank;

export const registerComponent = (registration: Registration) =>
  change({ components: [...registry.components, registration].sort(byRank) });

export const registerPage = (page: Page & Ranked) => change({ pages: [...registry.pages, page].sort(byRank) });

export const settle = () => change({ settled: true });

/** Follows one thing in the registry. `select` must not make a new object. */
export const useRegistry = <Part>(select: (registry: Registry) => Part) =>
  useSyncExternalStore(subscribe, () => select(registry));

/** The component for a renderer, or else the one for a field type. */
export function findComponent<K extends Kind>(components: Registration[], kind: K, { type, renderer }: Match) {
  const ofKind = components.filter((entry) => entry.kind === kind);
  const byRenderer = renderer ? ofKind.findLast((entry) => entry.renderer === renderer) : undefined;
  const byType = type ? ofKind.findLast((entry) => entry.type === type) : undefined;
  return (byRenderer ?? byType)?.component as ComponentType<PropsByKind[K]> | undefined;
}

export const useModuleComponent = <K extends Kind>(kind: K, match: Match) =>
  useRegistry(({ components }) => findComponent(components, kind, match));

export const useSettled = () => useRegistry(({ settled }) => settled);
