import { language } from '../i18n/language';

// The server rewrites <base href> to wherever it mounts the admin. Every other address follows from it.
export const adminPath = new URL(document.baseURI).pathname;

export const serverUrl = (path: string) => new URL(`../${path}`, document.baseURI).href;

/** The server honours the sign-in cookie only with this header, which another site cannot send. */
export const csrfHeader = { 'X-Platform-Csrf': '1' };

/** For every request. The server answers with labels and field errors in the admin's language. */
export const requestHeaders = { ...csrfHeader, 'X-Platform-Language': language };
