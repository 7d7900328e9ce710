// The widget that shows how many of each place's seats are taken. Its data comes from the location's configuration.
/** @import { Admin, WidgetProps } from '@platform-cms/admin' */
import { createElement as h } from 'react';

/** @typedef {{ name: string, capacity: number | null, staff: number }} Place */

const en = {
  empty: 'No place has a capacity yet.',
  taken: (/** @type {Place} */ { staff, capacity }) => `${staff} of ${capacity ?? 0}`,
  over: 'Over capacity',
};

/** @type {Record<string, typeof en>} */
const translations = {
  de: {
    empty: 'Noch kein Ort hat eine Kapazität.',
    taken: ({ staff, capacity }) => `${staff} von ${capacity ?? 0}`,
    over: 'Überbelegt',
  },
  es: {
    empty: 'Ningún lugar tiene aforo todavía.',
    taken: ({ staff, capacity }) => `${staff} de ${capacity ?? 0}`,
    over: 'Aforo superado',
  },
};

let words = en;

/** @param {Admin} admin */
export default function register(admin) {
  words = translations[admin.language] ?? en;
  admin.addStyles(styles);
  admin.addWidget('facilities.occupancy', Occupancy);
}

/** @param {WidgetProps<Place[]>} props */
function Occupancy({ data }) {
  if (data.length === 0) return h('p', { className: 'facilities-occupancy-empty' }, words.empty);
  const rows = data.map((place, index) => h(Row, { key: index, place }));
  return h('ul', { className: 'facilities-occupancy' }, rows);
}

/** @param {{ place: Place }} props */
function Row({ place }) {
  const capacity = place.capacity ?? 0;
  const isOver = place.staff > capacity;
  const share = isOver ? 1 : place.staff / Math.max(capacity, 1);
  return h(
    'li',
    { 'data-over': isOver },
    h('span', { className: 'facilities-occupancy-name', title: place.name }, place.name),
    h('span', { className: 'facilities-occupancy-count' }, isOver && `${words.over} · `, words.taken(place)),
    h('span', { className: 'facilities-occupancy-bar' }, h('span', { style: { width: `${100 * share}%` } })),
  );
}

const styles = `
  .facilities-occupancy {
    display: grid; gap: 12px; margin: 0; padding: 0; list-style: none;

    & li { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: baseline; gap: 4px 12px; }
    & li[data-over=true] { --over: var(--platform-danger); }
  }

  .facilities-occupancy-name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .facilities-occupancy-count { color: var(--over, var(--platform-text-muted)); font-size: 12px; }
  .facilities-occupancy-empty { margin: 32px 0; color: var(--platform-text-muted); text-align: center; }

  .facilities-occupancy-bar {
    grid-column: 1 / -1; height: 6px; border-radius: 3px; background: var(--platform-hover);

    & span { display: block; height: 100%; border-radius: inherit; background: var(--over, var(--platform-accent)); }
  }
`;
