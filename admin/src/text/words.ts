/** A label for the middle of a sentence: "Press release" loses its capital and "FAQ" keeps its own. */
export function inSentence(label: string): string {
  return /^\p{Lu}\p{Lu}/u.test(label) ? label : label.charAt(0).toLowerCase() + label.slice(1);
}

export function countOf(count: number, one: string, many: string): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

export const joinWords = (words: string[]) => new Intl.ListFormat('en-GB').format(words);
