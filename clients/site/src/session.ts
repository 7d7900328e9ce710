import { createSetting, type Source } from '@platform-cms/react/content';
import { serverUrl } from './addresses';

/** Counts a visitor as signed in while they are signed in to the admin. Content is still fetched anonymously. */
export function adminSession(): Source<boolean> {
  const signedIn = createSetting(false);
  fetch(serverUrl('auth/session'), { headers: { 'X-Platform-Csrf': '1' } })
    .then((response) => response.json())
    .then((session: { user?: object | null }) => signedIn.set(Boolean(session.user)))
    .catch(() => signedIn.set(false));
  return signedIn;
}
