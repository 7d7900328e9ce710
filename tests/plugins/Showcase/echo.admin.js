// A page that uses what a bundled module imports, and the services that the samples do not.
/** @import { Admin, PageProps } from '@platform-cms/admin' */
import { useState } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import { flushSync } from 'react-dom';

/** @param {Admin} admin */
export default function register(admin) {
  /** @param {PageProps} props */
  function EchoPage({ params, search }) {
    const [created, setCreated] = useState('');

    async function create() {
      const mutation = `mutation($name: String) { gadget: createShowcaseGadget(data: { name: $name }) { id } }`;
      try {
        /** @type {{ gadget: { id: string } }} */
        const { gadget } = await admin.graphql(mutation, { name: params.name });
        flushSync(() => setCreated(gadget.id));
        admin.toast(`Made ${params.name}`);
      } catch (error) {
        admin.toast(String(error), 'danger');
      }
    }

    const open = () => admin.navigate({ type: 'showcase.gadget', id: created, scope: 'EDIT' });
    return jsxs('div', {
      children: [
        jsx('p', { children: `${search.get('greeting')}, ${params.name} (${admin.language})` }),
        jsx('button', { type: 'button', onClick: created ? open : create, children: created ? 'Open it' : 'Make it' }),
      ],
    });
  }

  admin.addPage({ path: 'pages/showcase/echo/$name', title: 'Echo', component: EchoPage });
}
