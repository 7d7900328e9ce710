// The server rewrites <base href> to wherever it mounts the admin. Every other address follows from it.
export const adminPath = new URL(document.baseURI).pathname;

export const serverUrl = (path: string) => new URL(`../${path}`, document.baseURI).href;

/** The server honours the sign-in cookie only with this header, which another site cannot send. */
export const csrfHeader = { 'X-Platform-Csrf': '1' };
