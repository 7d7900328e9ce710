import { language } from '../i18n/language';

// The admin's English has no comma before the last item.
const listFormat = new Intl.ListFormat(language === 'en' ? 'en-GB' : language);

export const joinWords = (words: string[]) => listFormat.format(words);
