import type { BrowserContext, Page } from '@playwright/test';
import { remove, update } from './content';
import { expect, signedInTest } from './fixtures';
import type { Host } from './host';

export const technician = {
  name: 'Tess Technician',
  email: 'technician@example.com',
  password: 'another long test password',
};

const permissions = [
  { type: 'facilities.location', operations: ['READ'] },
  { type: 'facilities.department', operations: ['READ'] },
  { type: 'facilities.equipment', operations: ['READ', 'UPDATE'], hiddenFields: ['price'] },
  { type: 'facilities.maintenance', operations: ['CREATE', 'UPDATE'] },
];

interface TechnicianAccess {
  key: string;
  cookies?: Awaited<ReturnType<BrowserContext['cookies']>>;
}

// Not a worker fixture: Playwright would give the tests that use it another worker, and so another server.
const accessByHost = new WeakMap<Host, TechnicianAccess>();

async function accessTo(host: Host): Promise<TechnicianAccess> {
  const known = accessByHost.get(host);
  if (known) return known;
  const { apiKey } = await host.admin<{ apiKey: { secret: string } }>(
    `mutation($permissions: [PermissionInput!]!, $email: String!, $name: String!, $password: String!) {
      saveRole(name: "technician", title: "Technician", permissions: $permissions) { name }
      createUser(email: $email, name: $name, role: "technician", password: $password) { id }
      apiKey: createApiKey(name: "Handheld", role: "technician") { secret }
    }`,
    { permissions, ...technician },
  );
  const access = { key: apiKey.secret };
  accessByHost.set(host, access);
  return access;
}

/** Puts a technician's sign-in in place of whoever's the page had. It shows from the next `goto`. */
export async function signInAsTechnician(page: Page, host: Host) {
  const access = await accessTo(host);
  const context = page.context();
  await context.clearCookies();
  if (access.cookies) return context.addCookies(access.cookies);

  const { email, password } = technician;
  const headers = { 'X-Platform-Csrf': '1' };
  await expect(await page.request.post(`${host.url}/auth/sign-in`, { headers, data: { email, password } })).toBeOK();
  access.cookies = await context.cookies();
}

/** The id of the sample's location with this name. */
export async function locationId(host: Host, name: string) {
  const { found } = await host.admin<{ found: { nodes: { id: string }[] } }>(
    'query($name: String) { found: facilitiesLocations(where: { name: { eq: $name } }) { nodes { id } } }',
    { name },
  );
  expect(found.nodes).toHaveLength(1);
  return found.nodes[0]?.id ?? '';
}

/** Equipment can be deleted only once it is retired. */
async function removeEquipment(host: Host, ids: string[]) {
  const { jobs, equipment } = await host.admin<Record<'jobs' | 'equipment', { nodes: { id: string }[] }>>(
    `query($ids: [ID!]) {
      jobs: facilitiesMaintenances(where: { equipment: { id: { in: $ids } } }) { nodes { id } }
      equipment: facilitiesEquipmentList(where: { id: { in: $ids } }) { nodes { id } }
    }`,
    { ids },
  );
  for (const { id } of jobs.nodes) await remove(host, 'FacilitiesMaintenance', id);
  for (const { id } of equipment.nodes) {
    await update(host, 'FacilitiesEquipment', id, { status: 'RETIRED' });
    await remove(host, 'FacilitiesEquipment', id);
  }
}

let lastTag = 9000;

interface FacilitiesFixtures {
  /** Makes a piece of equipment for this test alone, and gives its id. */
  addEquipment: (data: { name: string; status?: string; location?: string }) => Promise<string>;
  /** The test's `page`, signed in as the technician. */
  technicianPage: Page;
  /** GraphQL with the technician's role. */
  technicianApi: Host['admin'];
}

/** For tests of the Facilities sample, on the worker's shared server. */
export const facilitiesTest = signedInTest.extend<FacilitiesFixtures>({
  addEquipment: async ({ host }, use) => {
    const ids: string[] = [];
    await use(async ({ status, ...data }) => {
      lastTag += 1;
      const { entry } = await host.admin<{ entry: { id: string } }>(
        'mutation($data: FacilitiesEquipmentInput!) { entry: createFacilitiesEquipment(data: $data) { id } }',
        { data: { ...data, tag: `EQ-${lastTag}` } },
      );
      ids.push(entry.id);
      if (status) await update(host, 'FacilitiesEquipment', entry.id, { status });
      return entry.id;
    });
    await removeEquipment(host, ids);
  },
  technicianPage: async ({ page, host }, use) => {
    await signInAsTechnician(page, host);
    await use(page);
  },
  technicianApi: async ({ host }, use) => use(host.withKey((await accessTo(host)).key)),
});
