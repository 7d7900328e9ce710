// A site that draws one form with the unstyled defaults. The address says which: ?form=NAME&locale=de
import { createClient, type FormDefinition, loadForm } from '@platform-cms/core';
import { Form, useForm } from '@platform-cms/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const client = createClient({ url: '/graphql' });
const search = new URLSearchParams(location.search);

function Page({ definition }: { definition: FormDefinition }) {
  return createElement(Form, { form: useForm(definition, { client }) });
}

const definition = await loadForm(client, search.get('form') ?? '', { locale: search.get('locale') ?? undefined });
createRoot(document.querySelector('main') ?? document.body).render(createElement(Page, { definition }));
