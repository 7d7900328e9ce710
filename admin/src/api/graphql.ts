import { createClient } from '@platform-cms/core';
import { fetchSignedIn } from '../session/renewal';
import { requestHeaders, serverUrl } from './addresses';

export const graphql = createClient({
  url: serverUrl('graphql'),
  headers: requestHeaders,
  fetch: fetchSignedIn,
}).request;
