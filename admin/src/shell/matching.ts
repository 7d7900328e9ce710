const fold = (text: string) =>
  text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();

interface Findable {
  label: string;
  keywords?: string;
}

/** Those that hold every typed word, in any case and with or without accents. A label that starts with the text is first. */
export function matching<Item extends Findable>(items: Item[], text: string): Item[] {
  const wanted = fold(text.trim());
  const words = wanted.split(/\s+/);
  const startsWell = (item: Item) => Number(fold(item.label).startsWith(wanted));
  return items
    .filter(({ label, keywords = '' }) => words.every((word) => fold(`${label} ${keywords}`).includes(word)))
    .sort((one, other) => startsWell(other) - startsWell(one));
}
