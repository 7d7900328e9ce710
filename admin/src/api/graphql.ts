import { type Client, createClient } from '@platform-cms/core';
import { fetchSignedIn } from '../session/renewal';
import { requestHeaders, serverUrl } from './addresses';
import { inAdminLanguage } from './refusals';

const client = createClient({ url: serverUrl('graphql'), headers: requestHeaders, fetch: fetchSignedIn });

export const graphql: Client['request'] = async (query, variables, signal) => {
  try {
    return await client.request(query, variables, signal);
  } catch (error) {
    throw inAdminLanguage(error);
  }
};
