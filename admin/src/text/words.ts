import { language } from '../i18n/language';

/** A label for the middle of a sentence: "Press release" loses its capital and "FAQ" keeps its own. */
export function inSentence(label: string): string {
  return /^\p{Lu}\p{Lu}/u.test(label) ? label : label.charAt(0).toLowerCase() + label.slice(1);
}

export function countOf(count: number, one: string, many: string): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

// The admin's English has no comma before the last item.
const listFormat = new Intl.ListFormat(language === 'en' ? 'en-GB' : language);

export const joinWords = (words: string[]) => listFormat.format(words);
