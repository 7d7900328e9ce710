// A module whose registration is refused: a page cannot take the place of one of the admin's own.
/** @import { Admin } from '@platform-cms/admin' */

/** @param {Admin} admin */
export default function register(admin) {
  admin.addPage({ path: 'users', title: 'Not the users', component: () => null, menu: { category: 'Showcase' } });
}
