import { expect, test } from 'vitest';
import { destinationsFor, foldersIn, trailTo } from './folders';

const folders = [
  { id: '1', name: 'Events' },
  { id: '2', name: 'Spring', parent: '1' },
  { id: '3', name: 'Stage', parent: '2' },
  { id: '4', name: 'Stray', parent: 'gone' },
];

test('a trail leads down from the top, where a folder whose parent is gone also is', () => {
  expect(trailTo(folders, '3').map(({ name }) => name)).toEqual(['Events', 'Spring', 'Stage']);
  expect(foldersIn(folders, undefined).map(({ name }) => name)).toEqual(['Events', 'Stray']);
});

test('a folder is not offered itself, or anything inside it, to move to', () => {
  const paths = (moved?: string) => destinationsFor(folders, moved).map(([, path]) => path);
  expect(paths()).toEqual(['Events', 'Events / Spring', 'Events / Spring / Stage', 'Stray']);
  expect(paths('2')).toEqual(['Events', 'Stray']);
});
