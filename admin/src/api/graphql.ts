import { createClient } from '@platform-cms/core';
import { fetchSignedIn } from '../session/renewal';
import { csrfHeader, serverUrl } from './addresses';

export const graphql = createClient({ url: serverUrl('graphql'), headers: csrfHeader, fetch: fetchSignedIn }).request;
