import { afterEach, expect, test, vi } from 'vitest';
import { limits, shelfOf } from './shelf';

const shelf = shelfOf('ada');
const has = (name: string) => shelf.read(name) !== undefined;

function writeInTurn(names: string[], content: string) {
  vi.useFakeTimers();
  for (const name of names) {
    vi.advanceTimersByTime(1000);
    shelf.write(name, content);
  }
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  localStorage.clear();
});

test('each user has their own, and signing out empties it for good', () => {
  const leaving = shelfOf('ad');
  shelf.write('note', 'stays');
  leaving.write('note', 'goes');
  expect(leaving.read('note')?.content).toBe('goes');
  leaving.close();
  leaving.write('note', 'written as the page unloads');
  expect(leaving.read('note')).toBeUndefined();
  expect(shelf.read('note')?.content).toBe('stays');
});

test('old text expires, whoever typed it', () => {
  vi.useFakeTimers();
  shelfOf('grace').write('note', 'old');
  vi.advanceTimersByTime(limits.age);
  shelf.write('note', 'new');
  vi.advanceTimersByTime(1);
  expect(has('note')).toBe(true);
  expect(localStorage).toHaveLength(1);
});

test('the oldest go when there are too many, or they are too large together', () => {
  writeInTurn(
    Array.from({ length: limits.count + 1 }, (_, index) => `small${index}`),
    'x',
  );
  expect(['small0', 'small1'].map(has)).toEqual([false, true]);

  writeInTurn(['a', 'b', 'c'], 'x'.repeat(limits.size * 0.4));
  expect(['a', 'b', 'c'].map(has)).toEqual([false, true, true]);
  expect(shelf.write('c', 'x'.repeat(limits.size))).toBe(false);
  expect(['b', 'c'].map(has)).toEqual([true, true]);
});

test("a full storage gives up the oldest text, but never for nothing, and never another application's", () => {
  const items = new Map([['other', 'x'.repeat(500)]]);
  vi.stubGlobal('localStorage', {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index],
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, text: string) {
      if ([...items.values(), text].join('').length > 1000) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, text);
    },
  });
  writeInTurn(['a', 'b', 'c'], 'x'.repeat(200));
  expect(shelf.write('huge', 'x'.repeat(900))).toBe(false);
  expect(['a', 'b', 'c'].map(has)).toEqual([false, true, true]);
  expect(items.has('other')).toBe(true);
});

test('nothing throws without a storage', () => {
  vi.stubGlobal('localStorage', undefined);
  expect(shelf.write('note', 'text')).toBe(false);
  expect(shelf.read('note')).toBeUndefined();
  expect(() => shelf.remove('note')).not.toThrow();
});
