// One drawing of a floor, in three places: a floor's detail page, a layout of the locations' list, and a page of its own.
/** @import { Admin, EntryProps, ListLayoutProps, PageProps } from '@platform-cms/admin' */
import { createElement as h, useId } from 'react';

/** @typedef {{ x: number, y: number, width: number, depth: number }} Footprint */
/** @typedef {{ id: string, _title: string, colour: string | null, footprint: Footprint | null }} Room */
/** @typedef {Room & { footprint: Footprint }} PlacedRoom */
/** @typedef {{ id: string, _title: string, parent: { _title: string } | null }} Floor */
/** @typedef {{ id: string, _title: string, status: string, location: { id: string } | null }} Equipment */
/** @typedef {{ left: number, top: number, width: number, height: number, scale: number }} Sheet */

const en = {
  title: 'Floor plans',
  floors: 'Floors',
  rooms: 'Rooms',
  plan: 'Floor plan',
  loading: 'Loading…',
  noFloors: 'There is no floor to show.',
  noSuchFloor: 'This floor does not exist, or you cannot see it.',
  noFootprints: 'No room on this floor has a footprint yet.',
  noEquipment: 'No equipment',
  more: (/** @type {number} */ count) => `${count} more`,
  /** @type {Record<string, string>} */
  statuses: {
    OPERATIONAL: 'Operational',
    MAINTENANCE: 'In maintenance',
    OUT_OF_ORDER: 'Out of order',
    RETIRED: 'Retired',
  },
};

/** @type {Record<string, typeof en>} */
const translations = {
  de: {
    title: 'Grundrisse',
    floors: 'Etagen',
    rooms: 'Räume',
    plan: 'Grundriss',
    loading: 'Wird geladen …',
    noFloors: 'Es gibt keine Etage zum Anzeigen.',
    noSuchFloor: 'Diese Etage gibt es nicht, oder Sie dürfen sie nicht sehen.',
    noFootprints: 'Noch kein Raum dieser Etage hat eine Grundfläche.',
    noEquipment: 'Keine Geräte',
    more: (count) => `${count} weitere`,
    statuses: {
      OPERATIONAL: 'Betriebsbereit',
      MAINTENANCE: 'In Wartung',
      OUT_OF_ORDER: 'Außer Betrieb',
      RETIRED: 'Ausgemustert',
    },
  },
  es: {
    title: 'Planos',
    floors: 'Plantas',
    rooms: 'Salas',
    plan: 'Plano',
    loading: 'Cargando…',
    noFloors: 'No hay ninguna planta que mostrar.',
    noSuchFloor: 'Esta planta no existe o usted no puede verla.',
    noFootprints: 'Ninguna sala de esta planta tiene medidas todavía.',
    noEquipment: 'Sin equipos',
    more: (count) => `${count} más`,
    statuses: {
      OPERATIONAL: 'Operativo',
      MAINTENANCE: 'En mantenimiento',
      OUT_OF_ORDER: 'Fuera de servicio',
      RETIRED: 'Retirado',
    },
  },
};

const location = 'facilities.location';
const plansPath = 'pages/facilities/plans';

/** @type {Admin} */
let admin;
let words = en;

/** @param {Admin} api */
export default function register(api) {
  admin = api;
  words = translations[admin.language] ?? en;
  admin.addStyles(styles);
  admin.addDetailLayout('facilities.floorPlan', FloorLayout);
  admin.addListLayout('facilities.floorPlans', FloorsLayout);

  const requires = /** @type {const} */ ({ type: location, operation: 'READ' });
  const page = { title: words.title, component: PlansPage, requires };
  admin.addPage({ ...page, path: plansPath, menu: { icon: 'map-2' } });
  admin.addPage({ ...page, path: `${plansPath}/$id` });
}

// Reading

/**
 * @param {ListLayoutProps['query']} query
 * @returns {{ floors?: Floor[], error?: Error }}
 */
function useFloors({ where, search, layout }) {
  const { data, error } = admin.useQuery(
    `query Floors($where: FacilitiesLocationFilter, $search: String, $layout: String) {
      floors: facilitiesLocations(where: $where, search: $search, layout: $layout, first: 100) {
        nodes { id _title parent { _title } }
      }
    }`,
    { where: { and: [{ kind: { eq: 'FLOOR' } }, ...(where ? [where] : [])] }, search, layout },
  );
  const floors = /** @type {{ floors: { nodes: Floor[] } } | undefined} */ (data)?.floors.nodes;
  const placeOf = (/** @type {Floor} */ floor) => `${floor.parent?._title ?? ''} ${floor._title}`;
  const order = new Intl.Collator(admin.language, { numeric: true });
  return { floors: floors?.toSorted((one, other) => order.compare(placeOf(one), placeOf(other))), error };
}

/**
 * @param {string} floor
 * @returns {{ rooms?: Room[], error?: Error }}
 */
function useRooms(floor) {
  const { data, error } = admin.useQuery(
    `query Rooms($floor: ID!) {
      rooms: facilitiesLocations(where: { parent: { id: { eq: $floor } } }, orderBy: [{ name: ASC }], first: 500) {
        nodes { id _title colour footprint { x y width depth } }
      }
    }`,
    { floor },
  );
  return { rooms: /** @type {{ rooms: { nodes: Room[] } } | undefined} */ (data)?.rooms.nodes, error };
}

/**
 * A query of its own, so that a role that may not read equipment still gets the plan.
 * @param {Room[]} rooms
 * @returns {Equipment[] | undefined}
 */
function useEquipment(rooms) {
  const { data } = admin.useQuery(
    `query Equipment($rooms: [ID!]) {
      equipment: facilitiesEquipmentList(where: { location: { id: { in: $rooms } } }, orderBy: [{ name: ASC }], first: 500) {
        nodes { id _title status location { id } }
      }
    }`,
    { rooms: rooms.map((room) => room.id) },
  );
  return /** @type {{ equipment: { nodes: Equipment[] } } | undefined} */ (data)?.equipment.nodes;
}

// The three places

/** @param {EntryProps} props */
function FloorLayout({ entry }) {
  return h(FloorPlan, { id: entry.id });
}

/** @param {ListLayoutProps} props */
function FloorsLayout({ query }) {
  const { floors, error } = useFloors(query);
  if (!floors?.length) return h(Message, { error, text: floors && words.noFloors });

  const cards = floors.map((floor) =>
    h(
      'li',
      { key: floor.id },
      h(admin.Link, { to: `${plansPath}/${floor.id}` }, h(Thumbnail, { id: floor.id }), h(FloorName, { floor })),
    ),
  );
  return h('ul', { className: 'facilities-floors', 'aria-label': words.floors }, cards);
}

/** @param {PageProps} props */
function PlansPage({ params }) {
  const { floors, error } = useFloors({});
  if (!floors?.length) return h(Message, { error, text: floors && words.noFloors });

  const open = params.id ? floors.find(({ id }) => id === params.id) : floors[0];
  const tabs = floors.map((floor) =>
    h(
      admin.Link,
      { key: floor.id, to: `${plansPath}/${floor.id}`, 'aria-current': floor === open && 'page' },
      h(FloorName, { floor }),
    ),
  );
  return h(
    'div',
    null,
    h('nav', { className: 'facilities-tabs', 'aria-label': words.floors }, tabs),
    open ? h(FloorPlan, { key: open.id, id: open.id }) : h(Message, { text: words.noSuchFloor }),
  );
}

/** @param {{ floor: Floor }} props */
function FloorName({ floor }) {
  return h('span', { className: 'facilities-floor-name' }, floor._title, ' ', h('small', null, floor.parent?._title));
}

/** @param {{ error?: Error, text?: string }} props */
function Message({ error, text }) {
  const role = error ? 'alert' : 'status';
  return h('p', { className: 'facilities-message', role }, error?.message ?? text ?? words.loading);
}

// One floor

/** @param {{ id: string }} props */
function FloorPlan({ id }) {
  const { rooms, error } = useRooms(id);
  return rooms ? h(FurnishedPlan, { rooms }) : h(Message, { error });
}

/** @param {{ rooms: Room[] }} props */
function FurnishedPlan({ rooms }) {
  const equipment = useEquipment(rooms);
  const inRoom = (/** @type {Room} */ room) => equipment?.filter((item) => item.location?.id === room.id);
  const placed = rooms.filter(isPlaced);
  const cards = rooms.map((room) => h(RoomCard, { key: room.id, room, equipment: inRoom(room) }));

  return h(
    'div',
    null,
    placed.length > 0 ? h(Drawing, { rooms: placed, inRoom }) : h(Message, { text: words.noFootprints }),
    h('ul', { className: 'facilities-rooms', 'aria-label': words.rooms }, cards),
  );
}

/**
 * @param {Room} room
 * @returns {room is PlacedRoom}
 */
const isPlaced = (room) => room.footprint !== null && room.footprint.width > 0 && room.footprint.depth > 0;

/** @param {Room} room */
const colourOf = (room) => /** @type {import('react').CSSProperties} */ ({ '--room': room.colour ?? '#868e96' });

/** @param {number} number */
const figure = (number) => number.toLocaleString(admin.language, { maximumFractionDigits: 1 });

/** @param {Room} room */
const areaOf = (room) => (isPlaced(room) ? `${figure(room.footprint.width * room.footprint.depth)} m²` : '');

/** @param {Equipment} item */
const equipmentPlace = (item) => ({ type: 'facilities.equipment', id: item.id });

/** @param {{ room: Room, equipment?: Equipment[] }} props */
function RoomCard({ room, equipment }) {
  const lines = equipment?.map((item) =>
    h(
      'li',
      { key: item.id, 'data-status': item.status },
      h(admin.Link, { to: equipmentPlace(item) }, item._title),
      h('small', null, words.statuses[item.status]),
    ),
  );
  return h(
    'li',
    { style: colourOf(room) },
    h('h2', null, h(admin.Link, { to: { type: location, id: room.id } }, room._title), h('small', null, areaOf(room))),
    lines?.length === 0 ? h('small', null, words.noEquipment) : h('ul', null, lines),
  );
}

// Drawing. Footprints are in metres. A sheet scales them to about a screen's pixels, so that text can have its usual size.

const margin = 44;
const lineHeight = 20;

/**
 * @param {PlacedRoom[]} rooms
 * @returns {Sheet}
 */
function sheetFor(rooms) {
  const footprints = rooms.map((room) => room.footprint);
  const left = Math.min(...footprints.map(({ x }) => x));
  const top = Math.min(...footprints.map(({ y }) => y));
  const width = Math.max(...footprints.map(({ x, width }) => x + width)) - left;
  const depth = Math.max(...footprints.map(({ y, depth }) => y + depth)) - top;
  const scale = Math.min(1000 / width, 430 / depth);
  return { left, top, scale, width: width * scale, height: depth * scale };
}

/**
 * @param {PlacedRoom} room
 * @param {Sheet} sheet
 */
const boxOf = ({ footprint }, { left, top, scale }) => ({
  x: (footprint.x - left) * scale,
  y: (footprint.y - top) * scale,
  width: footprint.width * scale,
  height: footprint.depth * scale,
});

/**
 * SVG has no ellipsis, so this goes by the width of an average letter.
 * @param {string} text
 * @param {number} width
 */
function shorten(text, width) {
  const letters = [...text];
  const room = Math.max(Math.floor(width / 7), 1);
  return letters.length > room ? `${letters.slice(0, room - 1).join('')}…` : text;
}

/** @param {{ id: string }} props */
function Thumbnail({ id }) {
  const rooms = useRooms(id).rooms?.filter(isPlaced) ?? [];
  if (rooms.length === 0) return h('svg', { 'aria-hidden': true });
  const sheet = sheetFor(rooms);
  return h(
    'svg',
    { viewBox: `-8 -8 ${sheet.width + 16} ${sheet.height + 16}`, 'aria-hidden': true },
    h('rect', { className: 'facilities-slab', width: sheet.width, height: sheet.height }),
    rooms.map((room) =>
      h('rect', { key: room.id, className: 'facilities-walls', style: colourOf(room), ...boxOf(room, sheet) }),
    ),
  );
}

/** @param {{ rooms: PlacedRoom[], inRoom: (room: Room) => Equipment[] | undefined }} props */
function Drawing({ rooms, inRoom }) {
  const gridId = useId();
  const sheet = sheetFor(rooms);
  const { width, height, scale } = sheet;
  const whole = { x: -margin, y: -margin, width: width + 2 * margin, height: height + 2 * margin };
  const grid = h(
    'pattern',
    { id: gridId, width: scale, height: scale, patternUnits: 'userSpaceOnUse' },
    h('path', { className: 'facilities-grid', d: `M ${scale} 0 H 0 V ${scale}` }),
  );

  return h(
    'section',
    { className: 'facilities-plan', 'aria-label': words.plan },
    h(
      'svg',
      // Below this width the names would be too small, so the plan scrolls instead.
      {
        viewBox: Object.values(whole).join(' '),
        style: { minWidth: 0.75 * whole.width, maxWidth: 1.1 * whole.width },
      },
      h('defs', null, grid),
      h('rect', { x: -2000, y: -margin, width: 5000, height: whole.height, fill: `url(#${gridId})` }),
      h(Dimension, { length: width, scale, transform: 'translate(0 -16)' }),
      h(Dimension, { length: height, scale, transform: `translate(-16 ${height}) rotate(-90)` }),
      h('rect', { className: 'facilities-slab', width, height }),
      rooms.map((room) => h(RoomShape, { key: room.id, room, sheet, equipment: inRoom(room) ?? [] })),
    ),
  );
}

/**
 * A line with a tick at each end, and its length.
 * @param {{ length: number, scale: number, transform: string }} props
 */
function Dimension({ length, scale, transform }) {
  return h(
    'g',
    { className: 'facilities-dimension', transform },
    h('path', { d: `M 0 -4 v 8 M 0 0 H ${length} m 0 -4 v 8` }),
    h('text', { x: length / 2, y: -7, textAnchor: 'middle' }, `${figure(length / scale)} m`),
  );
}

/** @param {{ room: PlacedRoom, sheet: Sheet, equipment: Equipment[] }} props */
function RoomShape({ room, sheet, equipment }) {
  const { x, y, width, height } = boxOf(room, sheet);
  const lines = Math.max(Math.floor((height - 56) / lineHeight), 0);
  const shown = equipment.length > lines ? equipment.slice(0, Math.max(lines - 1, 0)) : equipment;
  const rest = equipment.length - shown.length;
  const baseline = (/** @type {number} */ line) => 66 + line * lineHeight;

  const items = shown.map((item, line) =>
    h(
      admin.Link,
      { key: item.id, to: equipmentPlace(item) },
      h('title', null, `${item._title}: ${words.statuses[item.status] ?? ''}`),
      h('circle', { cx: 18, cy: baseline(line) - 4, r: 4, 'data-status': item.status }),
      h('text', { x: 29, y: baseline(line) }, shorten(item._title, width - 34)),
    ),
  );

  return h(
    'g',
    { className: 'facilities-room', style: colourOf(room), transform: `translate(${x} ${y})` },
    h(
      admin.Link,
      { to: { type: location, id: room.id } },
      h('title', null, room._title),
      h('rect', { className: 'facilities-walls', width, height }),
      height > 32 && h('text', { x: 14, y: 25, fontWeight: 600 }, shorten(room._title, 0.95 * (width - 20))),
      height > 50 && width > 64 && h('text', { x: 14, y: 42, className: 'facilities-aside' }, areaOf(room)),
    ),
    items,
    rest > 0 &&
      lines > 0 &&
      h('text', { x: 29, y: baseline(shown.length), className: 'facilities-aside' }, words.more(rest)),
  );
}

const styles = `
  :is(.facilities-plan, .facilities-rooms) {
    & [data-status] { --status: var(--platform-text-muted); }
    & [data-status=OPERATIONAL] { --status: #2f9e44; }
    & [data-status=MAINTENANCE] { --status: #f59f00; }
    & [data-status=OUT_OF_ORDER] { --status: #f03e3e; }
  }

  :is(.facilities-tabs, .facilities-floors, .facilities-rooms) {
    & a { color: inherit; text-decoration: none; }
    & small { color: var(--platform-text-muted); font-size: 12px; font-weight: 400; }
  }

  .facilities-message { margin: 0; padding: 72px 16px; color: var(--platform-text-muted); text-align: center; }

  .facilities-floor-name {
    display: grid; font-weight: 500; line-height: 1.4;

    &, & small { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  }

  .facilities-tabs {
    display: flex; gap: 8px; margin: -3px -3px 13px; padding: 3px; overflow-x: auto;

    & a { flex: none; max-width: 220px; padding: 6px 14px; border: 1px solid var(--platform-border); border-radius: 8px; }
    & a:hover { background: var(--platform-hover); }
    & a[aria-current=page] {
      border-color: transparent; background: var(--platform-accent-surface); color: var(--platform-accent-text);
    }
  }

  .facilities-floors, .facilities-rooms {
    display: grid; grid-template-columns: repeat(auto-fill, minmax(min(270px, 100%), 1fr)); gap: 12px;
    margin: 0; padding: 0; list-style: none;
  }

  .facilities-floors {
    & a { display: block; overflow: hidden; border: 1px solid var(--platform-border); border-radius: 10px; }
    & a:hover { border-color: var(--platform-accent); }
    & svg { display: block; width: 100%; height: 170px; padding: 16px; background: var(--platform-surface); }
    & .facilities-walls { stroke-width: 1; }
    & .facilities-slab { stroke-width: 4; }
    & .facilities-floor-name { padding: 10px 14px; border-top: 1px solid var(--platform-border); }
  }

  .facilities-plan {
    margin-bottom: 16px; overflow-x: auto; border: 1px solid var(--platform-border); border-radius: 10px;
    background: var(--platform-surface);

    & svg { display: block; width: 100%; margin: auto; overflow: visible; font-size: 13px; }
    & text { fill: var(--platform-text); }
    & circle { fill: var(--status); stroke: var(--platform-background); stroke-width: 1.5; paint-order: stroke; }
    & a:hover text:first-of-type { text-decoration: underline; }
    & .facilities-aside, & .facilities-dimension text { fill: var(--platform-text); opacity: 0.75; font-size: 12px; }
  }

  .facilities-grid { fill: none; stroke: var(--platform-border); }
  .facilities-dimension path { stroke: var(--platform-text-muted); }
  .facilities-room:hover { --tint: 26%; }

  .facilities-slab, .facilities-walls {
    stroke: color-mix(in srgb, var(--platform-text) 62%, var(--platform-background)); vector-effect: non-scaling-stroke;
  }
  .facilities-slab { fill: var(--platform-background); stroke-width: 7; paint-order: stroke; }
  .facilities-walls { fill: color-mix(in srgb, var(--room) var(--tint, 17%), var(--platform-background)); stroke-width: 2; }

  .facilities-rooms {
    & > li { padding: 10px 14px; border: 1px solid var(--platform-border); border-radius: 10px; }
    & ul { margin: 0; padding: 0; list-style: none; }
    & h2, & li li { display: flex; align-items: center; gap: 8px; min-height: 26px; margin: 0; font-size: inherit; }
    & h2 { font-weight: 600; }
    & h2::before { content: ''; flex: none; width: 12px; height: 12px; border-radius: 3px; background: var(--room); }
    & li li::before { content: ''; flex: none; width: 8px; height: 8px; margin: 2px; border-radius: 50%; background: var(--status); }
    & a { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
    & a:hover { text-decoration: underline; }
    & a + small { flex: none; margin-inline-start: auto; }
  }
`;
