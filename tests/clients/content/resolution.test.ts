import {
  conditionHolds,
  createRegistry,
  defaultEnvironment,
  type Environment,
  type FeatureDescriptor,
  fileAddress,
  type Holds,
  type Item,
  imageSrcSet,
  imageUrl,
  isSitePath,
  platformOf,
  type Route,
  resolveLayout,
  resolveRoute,
  safeAddress,
  screenSizeOf,
  systemLogic,
} from '@platform-cms/core/content';
import { describe, expect, test } from 'vitest';
import { always, never, route, system } from '../support/content';

const shop: FeatureDescriptor<string> = {
  name: 'shop',
  title: 'Shop',
  types: {
    'shop.offer': { defaultLayout: 'shop.tile', layouts: { 'shop.tile': 'Tile', 'shop.row': 'Row' } },
    'shop.note': { component: 'Note' },
  },
};
const sale: FeatureDescriptor<string> = {
  name: 'sale',
  title: 'Sale',
  layouts: { 'shop.offer': { 'sale.banner': 'Banner' }, 'absent.type': { 'sale.idle': 'Idle' } },
};
const registry = createRegistry<string, never>([sale, systemLogic, shop]);
const holds: Holds = (condition) => conditionHolds(registry, condition, defaultEnvironment);

describe('features', () => {
  test('every clash is named at once, with both features', () => {
    const rival = { ...shop, name: 'rival', types: { 'shop.note': { component: 'Other' } }, layouts: sale.layouts };
    expect(() => createRegistry([shop, sale, rival])).toThrow(
      'Both "shop" and "rival" declare the type "shop.note". Keep one.\n' +
        'Both "sale" and "rival" declare the layout "sale.banner" for "shop.offer". Keep one.',
    );
  });

  test('a repeated feature and a default that is no layout are refused', () => {
    expect(() => createRegistry([shop, shop])).toThrow('"shop" is listed twice');
    const types = { 'shop.offer': { defaultLayout: 'shop.typo', layouts: {} } };
    expect(() => createRegistry([{ ...shop, types }])).toThrow('"shop.offer" needs a component, or a default layout');
  });

  test('one registry learns nothing from another', () => {
    const offer = { _type: 'shop.offer', layout: { _type: 'sale.banner' } };
    expect(resolveLayout(createRegistry([shop]), offer, holds)?.component).toBe('Tile');
  });
});

describe('layouts', () => {
  const [row, banner, gone] = [{ _type: 'shop.row' }, { _type: 'sale.banner' }, { _type: 'gone.layout' }];
  const conditional = (when: Item, use: Item, otherwise?: Item) =>
    system('layout.conditional', { cases: [{ when, use }], otherwise });
  const circle = conditional(never, row);
  circle.otherwise = circle;

  test.each<[string, Item | null, Item | undefined, string]>([
    ['the default', null, undefined, 'Tile'],
    ["the item's own", row, undefined, 'Row'],
    ["another feature's", banner, undefined, 'Banner'],
    ['the override first', row, banner, 'Banner'],
    ['the default for an unknown one', gone, undefined, 'Tile'],
    ["the item's own when the override does not suit", row, { _type: 'sale.idle' }, 'Row'],
    ['the case that holds', conditional(always, row, banner), undefined, 'Row'],
    ['otherwise', conditional(never, row, banner), undefined, 'Banner'],
    ['the default when no case holds', conditional(never, row), undefined, 'Tile'],
    ['a case inside a case', conditional(always, conditional(always, banner)), undefined, 'Banner'],
    ['the default for a circle', circle, undefined, 'Tile'],
  ])('an offer gets %s', (_, layout, override, component) => {
    expect(resolveLayout(registry, { _type: 'shop.offer', layout }, holds, override)?.component).toBe(component);
  });

  test('a layout keeps its settings, and an unknown type has none', () => {
    const layout = { _type: 'shop.row', dense: true };
    expect(resolveLayout(registry, { _type: 'shop.offer', layout }, holds)?.layout).toBe(layout);
    expect(resolveLayout(registry, { _type: 'shop.note' }, holds, layout)?.component).toBe('Note');
    expect(resolveLayout(registry, { _type: 'constructor' }, holds)).toBeUndefined();
  });
});

describe('conditions', () => {
  test.each<[string, object, Partial<Environment>, boolean]>([
    ['constant', { holds: true }, {}, true],
    ['constant', { holds: false }, {}, false],
    ['featureFlag', { flag: 'beta' }, { flags: { beta: true } }, true],
    ['featureFlag', { flag: 'beta' }, { flags: { beta: false } }, false],
    ['featureFlag', { flag: 'toString' }, {}, false],
    ['featureFlag', { flag: 'seats', value: '5' }, { flags: { seats: 5 } }, true],
    ['featureFlag', { flag: 'plan', value: 'pro' }, { flags: { plan: 'free' } }, false],
    ['signedIn', { signedIn: true }, { signedIn: true }, true],
    ['signedIn', { signedIn: true }, {}, false],
    ['signedIn', { signedIn: false }, {}, true],
    ['theme', { theme: 'DARK' }, { theme: 'dark' }, true],
    ['theme', { theme: 'DARK' }, {}, false],
    ['screenSize', { sizes: ['SMALL', 'MEDIUM'] }, { screenSize: 'medium' }, true],
    ['screenSize', { sizes: ['SMALL', 'MEDIUM'] }, {}, false],
    ['platform', { platforms: ['IOS'] }, { platform: 'ios' }, true],
    ['platform', { platforms: ['IOS'] }, {}, false],
    ['unknown', { holds: true }, {}, false],
  ])('%s %j for %j is %s', (type, fields, visitor, expected) => {
    const condition = system(`condition.${type}`, fields);
    expect(conditionHolds(registry, condition, { ...defaultEnvironment, ...visitor })).toBe(expected);
  });

  test('sizes change at 640 and 1,024 pixels', () => {
    expect([639, 640, 1023, 1024].map(screenSizeOf)).toEqual(['small', 'medium', 'medium', 'large']);
  });

  test.each([
    ['Mozilla/5.0 (Linux; Android 14)', 5, 'android'],
    ['Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X)', 5, 'ios'],
    ['Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)', 5, 'ios'],
    ['Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)', 0, 'macos'],
    ['Mozilla/5.0 (Windows NT 10.0)', 0, 'windows'],
    ['Mozilla/5.0 (X11; Linux x86_64)', 0, 'linux'],
    ['curl/8', 0, undefined],
  ])('%s with %i touch points is %s', (agent, touchPoints, platform) => {
    expect(platformOf(agent, touchPoints)).toBe(platform);
  });
});

describe('conditional routes', () => {
  test('the first case that holds and has a page wins', () => {
    const cases = [
      { when: never, route: route('/no', []) },
      { when: always, route: null },
      { when: always, route: route('/first', []) },
      { when: always, route: route('/second', []) },
    ];
    expect(resolveRoute(route('/', [], { cases }), holds)?._path).toBe('/first');
    expect(resolveRoute(route('/', [], { cases: cases.slice(0, 2) }), holds)?._path).toBe('/');
  });

  test('they lead on for four pages and no further', () => {
    const chain = (length: number): Route =>
      route(`/${length}`, [], { cases: length > 0 ? [{ when: always, route: chain(length - 1) }] : [] });
    expect(resolveRoute(chain(4), holds)?._path).toBe('/0');
    expect(resolveRoute(chain(5), holds)).toBeUndefined();
  });
});

describe('addresses', () => {
  test.each([
    'javascript:alert(1)',
    ' JaVaScRiPt:alert(1)',
    'java\nscript:x',
    '\u0001javascript:x',
    'data:text/html,x',
    '',
    7,
  ])('%j is not safe', (address) => expect(safeAddress(address)).toBeUndefined());

  test.each(['/about', 'about?at=1:2', '#top', 'https://example.com', 'mailto:a@example.com', 'tel:+1555'])(
    '%s is safe',
    (address) => expect(safeAddress(address)).toBe(address),
  );

  test('a path of the site cannot name another host', () => {
    const addresses = ['/about', '//example.com', '/\\example.com', '/\t/example.com', 'about'];
    expect(addresses.filter(isSitePath)).toEqual(['/about']);
  });

  test("an image is offered up to its own width, at the server's address", () => {
    const file = { url: '/media/1/a.jpg?v=2', contentType: 'image/jpeg', width: 500 };
    const server = 'https://cms.example.com/graphql';
    expect(imageUrl(file, { width: 80, format: 'webp', server })).toBe(
      'https://cms.example.com/media/1/a.jpg?v=2&w=80&format=webp',
    );
    expect(imageSrcSet(file)).toBe([160, 320, 500].map((width) => `${file.url}&w=${width} ${width}w`).join(', '));
    expect(imageUrl({ ...file, contentType: 'image/svg+xml' }, { width: 80 })).toBe(file.url);
    expect(fileAddress('https://files.example.com/a', server)).toBe('https://files.example.com/a');
  });
});
