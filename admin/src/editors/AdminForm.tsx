import type { FormStore } from '@platform-cms/core';
import { Form } from '@platform-cms/react';
import type { ComponentProps } from 'react';
import { useAdminRenderers } from './adminRenderers';
import layout from './layout/layout.module.css';

/**
 * A whole form in the admin's skin. Without children it draws its layout and its own submit or step buttons. With
 * children, put `<Layout />` among them, and a submit button.
 */
export function AdminForm(props: { form: FormStore } & ComponentProps<'form'>) {
  const renderers = useAdminRenderers();
  return (
    <div className={layout.container}>
      <Form {...props} renderers={renderers} className={layout.flow} />
    </div>
  );
}
