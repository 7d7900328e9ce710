const safeSchemes = ['http:', 'https:', 'mailto:', 'tel:'];

/** Whether following the address cannot run script. It is read as a browser would read it. */
export function isSafeAddress(address: string) {
  const base = 'https://site.invalid';
  return URL.canParse(address, base) && safeSchemes.includes(new URL(address, base).protocol);
}

/** Adds the scheme that people leave out of `example.com` and `ada@example.com`. */
export function completeAddress(typed: string) {
  const address = typed.trim();
  if (/^[^\s@:/]+@[^\s@:/]+\.\w+$/.test(address)) return `mailto:${address}`;
  const startsWithHost = /^(?:[\p{L}\d-]+\.)+\p{L}{2,}(?::\d+)?(?:[/?#]|$)/u.test(address);
  return startsWithHost ? `https://${address}` : address;
}
