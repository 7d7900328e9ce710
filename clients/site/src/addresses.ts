const base = new URL(document.baseURI);
const root = base.pathname.replace(/\/$/, '');
const atStart = new URLSearchParams(location.search);

/** These last from page to page. */
const keptParameters = ['locale', 'flags'];

export const serverUrl = (path: string) => new URL(`../${path}`, base).href;

export const locale = atStart.get('locale') || undefined;

/** `?flags=beta,plan:pro` turns `beta` on and gives `plan` a value. A real site would ask its flag service. */
export const flags = Object.fromEntries(
  (atStart.get('flags')?.split(',') ?? [])
    .map((flag) => flag.split(':'))
    .map(([name, value]) => [name, value ?? true]),
);

export const previewToken = () => new URLSearchParams(location.search).get('preview');

export const currentPath = () => location.pathname.slice(root.length) || '/';

/** The address of a path of the site. */
export function hrefOf(path: string) {
  const url = new URL(root + path, base);
  for (const name of keptParameters) {
    const value = atStart.get(name);
    if (value && !url.searchParams.has(name)) url.searchParams.set(name, value);
  }
  return url.pathname + url.search + url.hash;
}

/** False for an address in another language, which needs a new document. */
export const hasSameLocale = (href: string) =>
  (new URL(href, base).searchParams.get('locale') || undefined) === locale;
