import { computed, effect, signal, untracked } from '@preact/signals-core';
import type { Json, Option } from '../definition';
import { run } from '../logic/run';
import { fingerprint, fromJson, isEmpty, toJson, toText, type Value } from '../logic/values';
import type { Node } from '../verdict/Node';
import { scopeOf } from '../verdict/rules';
import { stable } from '../verdict/signals';
import type { LiveField } from './LiveField';
import { readable } from './readable';
import type { OptionsPage } from './Server';
import type { OptionsState, OptionsStore } from './types';

const searchDebounce = 200;

const keyOf = (value: Json) => fingerprint(fromJson(value));

/** The values that a field's source depends on. Their paths start at the object whose type declares the source. */
export function sourceInputs(node: Node): Value[] {
  const { source } = node.look.value;
  if (!source) return [];
  const overlay = node.active('look').findLast(({ rule }) => rule.look.source === source);
  if (overlay) return source.dependsOn.map((path) => overlay.run({ var: path }));
  if (!node.parent) return [];
  const scope = scopeOf(node.parent);
  return node.isItem ? sourceInputs(node.parent) : source.dependsOn.map((path) => run({ var: path }, scope));
}

export function createOptionsStore({ node, form }: LiveField): OptionsStore {
  const search = signal('');
  const page = signal({ options: [] as Option[], next: null as string | null, loading: true, failed: false });
  /** Every option seen so far, so that a chosen one keeps its label when a search leaves it out. */
  const known = signal(new Map<string, Option>());
  let controller = new AbortController();

  const server = computed(() => {
    const { options, source } = node.look.value;
    return !options && (source || node.field.target) ? form.server : undefined;
  });
  const { context, contentLocale } = form.environment;
  const inputs = computed(() => fingerprint([sourceInputs(node), context.value, contentLocale.value ?? null]));
  const values = computed(() => {
    const all = node.isList ? node.children.value.map((item) => item.value.value) : [node.value.value];
    return all.filter((value) => !isEmpty(value)).map(toJson);
  });

  function remember({ options }: OptionsPage) {
    known.value = new Map([...known.value, ...options.map((option) => [keyOf(option.value), option] as const)]);
  }

  async function fetchPage(earlier: Option[], after?: string) {
    const { signal } = controller;
    page.value = { ...page.value, loading: true, failed: false };
    const wanted = { search: search.value.trim() || undefined, after };
    const found = await server.value?.options(node.path.value, wanted, signal).catch(() => undefined);
    if (signal.aborted) return;
    if (found) remember(found);
    const options = [...earlier, ...(found?.options ?? [])];
    page.value = { options, next: found ? found.next : (after ?? null), loading: false, failed: !found };
  }

  let lastInputs: string | undefined;
  function followQuestion() {
    if (!server.value || form.environment.mode === 'reading') return undefined;
    const isNew = lastInputs !== inputs.value;
    // Options for other inputs would be refused, so they go at once. Those for an earlier search can stay meanwhile.
    page.value = { options: isNew ? [] : page.peek().options, next: null, loading: true, failed: false };
    const delay = search.value || (isNew && lastInputs !== undefined) ? searchDebounce : 0;
    lastInputs = inputs.value;
    controller = new AbortController();
    const timer = setTimeout(() => fetchPage([]), delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }

  function followValues() {
    const unlabelled = values.value.filter((value) => !known.peek().has(keyOf(value)));
    const asked = server.value;
    if (!asked || unlabelled.length === 0) return undefined;
    const lookup = new AbortController();
    // Without an answer, the value stands in for its label.
    untracked(() => asked.options(node.path.value, { values: unlabelled }, lookup.signal).then(remember, () => {}));
    return () => lookup.abort();
  }

  const matching = stable(() => {
    if (server.value) return page.value.options;
    const wanted = search.value.trim().toLocaleLowerCase();
    return (node.look.value.options ?? []).filter(({ label }) => label.toLocaleLowerCase().includes(wanted));
  });
  const chosen = stable(() =>
    values.value.map(
      (value): Option =>
        node.look.value.options?.find((option) => keyOf(option.value) === keyOf(value)) ??
        known.value.get(keyOf(value)) ?? { value, label: toText(fromJson(value)) },
    ),
  );
  const state = stable(
    (): OptionsState => ({
      options: matching.value,
      chosen: chosen.value,
      search: search.value,
      loading: Boolean(server.value) && form.environment.mode !== 'reading' && page.value.loading,
      hasMore: Boolean(server.value && page.value.next),
      failed: Boolean(server.value) && page.value.failed,
    }),
  );

  let watchers = 0;
  let stops: (() => void)[] = [];
  function whileWatched() {
    if (watchers++ === 0) stops = [effect(followQuestion), effect(followValues)];
    return () => {
      if (--watchers === 0) for (const stop of stops) stop();
    };
  }

  return {
    ...readable(state, whileWatched),
    search(text) {
      search.value = text;
    },
    loadMore() {
      const { options, next, loading, failed } = page.value;
      if (!loading && (next || failed)) void fetchPage(options, next ?? undefined);
    },
  };
}
