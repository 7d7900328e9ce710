import { expect, test } from 'vitest';
import { matchPage } from './pages';

const page = (path: string, title = path) => ({ path, title, component: () => null });

test('fixed segments come before parameters, whatever the order of registration', () => {
  const pages = [page('pages/shop/maps/new'), page('pages/shop/maps/$id'), page('pages/shop/maps')];
  expect(matchPage(pages, 'pages/shop/maps/new')).toEqual({ page: pages[0], params: {} });
  expect(matchPage(pages, 'pages/shop/maps/7')).toEqual({ page: pages[1], params: { id: '7' } });
  expect(matchPage(pages, 'pages/shop/maps/')?.page).toBe(pages[2]);
  expect(matchPage(pages, 'pages/shop/maps/7/more')).toBeUndefined();
});

test('of two pages at one path, the later wins', () => {
  expect(matchPage([page('pages/map', 'First'), page('pages/map', 'Second')], 'pages/map')?.page.title).toBe('Second');
});
