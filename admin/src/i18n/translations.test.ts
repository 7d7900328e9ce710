import { describe, expect, test } from 'vitest';
import { languages } from './language';

const sources = import.meta.glob<string>(['../**/*.{ts,tsx}', '!../**/*.test.*', '!./t.ts'], {
  eager: true,
  query: '?raw',
  import: 'default',
});
const files = import.meta.glob<Record<string, string>>('./*/*.json', { eager: true, import: 'default' });

const literal = String.raw`('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
const start = String.raw`(?<![\w.$])`;
// The count may be any expression that holds no text.
const calls = new RegExp(String.raw`${start}(?:t\(\s*${literal}|tn\([^'"]+?,\s*${literal},\s*${literal})\s*[,)]`, 'g');
const anyCall = new RegExp(String.raw`${start}tn?\(`, 'g');

const unquote = (text: string) => text.slice(1, -1).replace(/\\(.)/g, '$1');

const keysIn = (source: string) =>
  [...source.matchAll(calls)].flatMap(([, ...texts]) => texts.filter(Boolean).map(unquote));

const placeholdersOf = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();

const used = new Set(Object.values(sources).flatMap(keysIn));

test('finds the keys however a call is written', () => {
  const source = `t('One'); t(\n  "It's {x}",\n { x }); tn(count(a, b), 'A row', 'Rows'); split('no'); i18n.t('no')`;
  expect(keysIn(source)).toEqual(['One', "It's {x}", 'A row', 'Rows']);
  expect(used).toContain('Sign in');
});

test('every key is a literal', () => {
  const count = (source: string, pattern: RegExp) => source.match(pattern)?.length ?? 0;
  const unreadable = Object.entries(sources).filter(([, source]) => count(source, anyCall) !== count(source, calls));
  expect(unreadable.map(([path]) => path)).toEqual([]);
});

describe.each(languages.filter((language) => language !== 'en'))('%s', (language) => {
  const texts = Object.entries(files)
    .filter(([path]) => path.startsWith(`./${language}/`))
    .flatMap(([, file]) => Object.entries(file));
  const byKey = new Map(texts);

  test('has a text for every key', () => {
    expect([...used].filter((key) => !byKey.get(key)?.trim())).toEqual([]);
  });

  test('has no text that is unused', () => {
    expect([...byKey.keys()].filter((key) => !used.has(key))).toEqual([]);
  });

  test('has the same placeholders as the English', () => {
    expect(texts.filter(([key, text]) => placeholdersOf(key) !== placeholdersOf(text))).toEqual([]);
  });

  // Otherwise whichever file arrives last would win.
  test('gives a key the same text in every file', () => {
    expect(texts.filter(([key, text]) => byKey.get(key) !== text)).toEqual([]);
  });
});
