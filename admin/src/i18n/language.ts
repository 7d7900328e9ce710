/** The admin's own languages, each under its own name. They have nothing to do with the content's locales. */
export const languageNames = { en: 'English', de: 'Deutsch', es: 'Español' };

export type AdminLanguage = keyof typeof languageNames;

export const languages = Object.keys(languageNames) as AdminLanguage[];

const storageKey = 'platform.language';

const languageOf = (tag: string | null) => languages.find((known) => known === tag?.split('-')[0]);

function readChoice() {
  try {
    return languageOf(localStorage.getItem(storageKey));
  } catch {
    return undefined;
  }
}

const choice = readChoice();

/** Fixed for the life of the page, so texts and formatters can be made once, when their module loads. */
export const language: AdminLanguage = choice ?? navigator.languages.map(languageOf).find(Boolean) ?? 'en';

/** For `Intl`: the language, with the browser's region for it if there is one, as in `de-CH`. */
export const formatLocale = navigator.languages.find((tag) => languageOf(tag) === language) ?? language;

/** Someone whose language the admin lacks reads English, but still types numbers and dates as they are used to. */
export const typingLocale = choice ? formatLocale : navigator.language;

/** Reloads the page. Throws if the browser keeps nothing for this site. */
export function chooseLanguage(chosen: AdminLanguage) {
  localStorage.setItem(storageKey, chosen);
  if (chosen !== language) window.location.reload();
}
