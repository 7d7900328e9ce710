import { Text } from '@mantine/core';
import type { FormDefinition } from '@platform-cms/core';
import { Layout, useForm } from '@platform-cms/react';
import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from '@tanstack/react-router';
import { useEffect, useState } from 'react';
import { formClient, loadAdminForm } from '../api/forms';
import { dataIn } from '../edit/projection';
import { AdminForm } from '../editors/AdminForm';
import { readValues } from '../fields/values';
import { t } from '../i18n/t';
import tabs from '../layouts/LayoutTabs.module.css';
import { Loaded } from '../ui/states';
import classes from './developer.module.css';
import { type PlaygroundType, previewItem } from './developerApi';
import { playgroundLink } from './links';
import { Result } from './Result';

interface ExampleProps {
  type: PlaygroundType;
  layout: string | undefined;
}

async function loadExample({ name, example }: PlaygroundType, signal: AbortSignal) {
  const [definition, item] = await Promise.all([loadAdminForm(name), previewItem(name, example, 0, signal)]);
  return { definition, values: dataIn(definition, readValues(definition.fields, item, definition.objects), 0) };
}

/** A type's example in a form, beside what the site makes of it. */
export function Example(props: ExampleProps) {
  const query = useQuery({
    queryKey: ['example', props.type.name],
    queryFn: ({ signal }) => loadExample(props.type, signal),
    staleTime: 'static',
    gcTime: 0,
  });
  return <Loaded query={query}>{(example) => <Workbench {...props} {...example} />}</Loaded>;
}

function Workbench({
  type,
  layout,
  definition,
  values,
}: ExampleProps & { definition: FormDefinition; values: object }) {
  const form = useForm(definition, {
    client: formClient,
    values,
    onSubmit: () => Promise.reject<undefined>(new Error(t('An example is not stored.'))),
  });
  const navigate = useNavigate();
  const chosen = type.layouts.find(({ name }) => name === layout)?.name;
  const [data, setData] = useState<object>();

  // The address and the form's own layout field follow each other.
  useEffect(() => {
    const field = type.layouts.length > 0 ? form.root.find('layout') : undefined;
    const inForm = () => field?.get().object?.name;
    if (field && inForm() !== chosen) field.setValue(chosen ? { _type: chosen } : null);
    setData(form.output());
    return form.on('change', () => {
      setData(form.output());
      if (inForm() !== chosen)
        void navigate({ ...playgroundLink(type.name, inForm()), replace: true, resetScroll: false });
    });
  }, [form, type, chosen, navigate]);

  return (
    <>
      {type.layouts.length > 0 && (
        <nav aria-label={t('Layouts')} className={`${tabs.tabs} ${classes.layouts}`}>
          {type.layouts.map(({ name, label, isDefault }) => (
            <Link
              key={name}
              {...playgroundLink(type.name, name)}
              className={tabs.tab}
              aria-current={(chosen ? name === chosen : isDefault) ? 'page' : undefined}
            >
              {isDefault ? t('{label} (default)', { label }) : label}
            </Link>
          ))}
        </nav>
      )}
      <div className={classes.workbench}>
        <Result type={type.name} data={data} />
        <section aria-label={t('Example')}>
          <Text size="xs" c="dimmed" mb="sm">
            {t('Try other values for {type}. Nothing is stored.', { type: type.name })}
          </Text>
          <AdminForm form={form}>
            <Layout />
          </AdminForm>
        </section>
      </div>
    </>
  );
}
