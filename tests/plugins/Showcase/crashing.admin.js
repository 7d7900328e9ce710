// Components that throw when they are drawn.
/** @import { Admin } from '@platform-cms/admin' */

/** @returns {never} */
function Crashing() {
  throw new Error('This component crashes on purpose.');
}

/** @param {Admin} admin */
export default function register(admin) {
  admin.addCell({ renderer: 'showcase.crashing' }, Crashing);
  admin.addFieldEditor({ renderer: 'showcase.crashing' }, Crashing);
  admin.addWidget('showcase.crashing', Crashing);
  admin.addPage({ path: 'pages/showcase/crashing', title: 'Crashing page', component: Crashing });
}
