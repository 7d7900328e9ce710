import { PlatformError } from '@platform-cms/core';
import { queryOptions, useSuspenseQuery } from '@tanstack/react-query';
import { adminPath, requestHeaders, serverUrl } from '../api/addresses';
import { queryClient } from '../api/queryClient';
import { inAdminLanguage } from '../api/refusals';
import { shelfOf } from '../recovery/shelf';
import { fetchSignedIn } from './renewal';

export interface SignedInUser {
  id: string;
  email: string;
  name: string;
  role: string;
  isAdministrator: boolean;
}

interface Session {
  setupNeeded: boolean;
  user: SignedInUser | null;
}

async function call(action: string, body?: object, send = fetch): Promise<Response> {
  const response = await send(serverUrl(`auth/${action}`), {
    method: body ? 'POST' : 'GET',
    headers: { ...requestHeaders, ...(body && { 'Content-Type': 'application/json' }) },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw inAdminLanguage(PlatformError.unreachable());
  });
  if (response.ok) return response;
  throw inAdminLanguage(PlatformError.fromAnswer(response.status, await response.json().catch(() => undefined)));
}

// Never refetched: an expired sign-in must not replace the page that holds someone's unsaved work.
export const sessionQuery = queryOptions({
  queryKey: ['session'],
  queryFn: async (): Promise<Session> => (await call('session')).json(),
  staleTime: 'static',
});

async function startSession(action: string, body: object) {
  const session: Session = await (await call(action, body)).json();
  queryClient.setQueryData(sessionQuery.queryKey, session);
}

export const signIn = (credentials: { email: string; password: string }) => startSession('sign-in', credentials);

export const setUp = (administrator: { token: string; email: string; name: string; password: string }) =>
  startSession('setup', administrator);

export const changePassword = (passwords: { currentPassword: string; newPassword: string }) =>
  call('password', passwords, fetchSignedIn);

export async function signOut() {
  await call('sign-out', {});
  const user = queryClient.getQueryData(sessionQuery.queryKey)?.user;
  if (user) shelfOf(user.id).close();
  // A full load leaves nothing of this person's content in memory for the next one.
  window.location.assign(adminPath);
}

/** Shows a change that administrators made to their own account. */
export function updateSignedInUser(changes: Pick<SignedInUser, 'id' | 'name' | 'email'>) {
  queryClient.setQueryData(sessionQuery.queryKey, (session) =>
    session?.user?.id === changes.id ? { ...session, user: { ...session.user, ...changes } } : session,
  );
}

export function useUser(): SignedInUser {
  const { user } = useSuspenseQuery(sessionQuery).data;
  if (!user) throw new Error('This page needs a signed-in user.');
  return user;
}
