const safeSchemes = ['http:', 'https:', 'mailto:', 'tel:'];
const anySite = 'https://site.invalid';

// A browser drops tabs, line breaks and leading controls, so only its own parser knows an address's scheme.
function parse(address: string) {
  try {
    return new URL(address, anySite);
  } catch {
    return undefined;
  }
}

/** The address when it is relative or has the scheme `http`, `https`, `mailto` or `tel`. Otherwise nothing. */
export function safeAddress(address: unknown): string | undefined {
  if (typeof address !== 'string' || address.trim() === '') return undefined;
  return safeSchemes.includes(parse(address)?.protocol ?? '') ? address.trim() : undefined;
}

/** True for a path from the site's root, such as `/about`, and false for `//example.com` and its disguises. */
export const isSitePath = (address: string) => address.startsWith('/') && parse(address)?.origin === anySite;

/** A file's safe address. One that starts with a slash is on `server`. */
export function fileAddress(url: unknown, server = ''): string | undefined {
  const address = safeAddress(url);
  return address && isSitePath(address) && /^https?:/i.test(server) ? new URL(address, server).href : address;
}
