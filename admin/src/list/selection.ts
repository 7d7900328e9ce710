/** The selected entries of one list. */
export interface Picked {
  ids: string[];
  /** Everything that matches, on every page. */
  all?: boolean;
  /** The last one toggled, where a range starts. */
  anchor?: string;
}

export const nothingPicked: Picked = { ids: [] };

export const isPicked = (picked: Picked, id: string) => picked.all === true || picked.ids.includes(id);

/** Leaving one out of "all" falls back on the page, since the server takes no exceptions. */
function withIds(picked: Picked, page: string[], ids: string[], selected: boolean): string[] {
  const others = (picked.all ? page : picked.ids).filter((id) => !ids.includes(id));
  return selected ? [...others, ...ids] : others;
}

/** With `range`, everything on the page from the last one toggled to this one follows it. */
export function toggleOne(picked: Picked, page: string[], id: string, range: boolean): Picked {
  const to = page.indexOf(id);
  const from = range ? page.indexOf(picked.anchor ?? id) : -1;
  const ids = from < 0 ? [id] : page.slice(Math.min(from, to), Math.max(from, to) + 1);
  return { ids: withIds(picked, page, ids, !isPicked(picked, id)), anchor: id };
}

export function togglePage(picked: Picked, page: string[]): Picked {
  return { ids: withIds(picked, page, page, !page.every((id) => isPicked(picked, id))) };
}
