import { type ContentType, type FormStore, PlatformError, parseJson } from '@platform-cms/core';
import { IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useLocation, useRouter } from '@tanstack/react-router';
import { type Ref, useState } from 'react';
import { loadScreen, prefilledValues } from '../edit/loadScreen';
import { ScreenNotice } from '../edit/ScreenNotice';
import { contentKey, titleOf } from '../entries/entryApi';
import { t } from '../i18n/t';
import { typeLink, viewLink } from '../model/links';
import { type Action, actionNamed, type Screens } from '../model/screens';
import { FormRecovery } from '../recovery/FormRecovery';
import { LeaveGuard } from '../ui/LeaveGuard';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';
import classes from './actions.module.css';
import { EntryActions } from './EntryActions';
import { InputForm } from './input/InputForm';
import { type Initial, loadActedEntry, loadValues, useInputQuery } from './input/inputApi';
import { SaveButton } from './input/SaveButton';
import { labelOf } from './look';
import { destinationOf, present } from './results';
import type { ActionRun } from './runApi';
import { type ActionRequest, type ListQuery, requestKey } from './subject';

interface ActionPageProps {
  type: ContentType;
  screens: Screens;
  action: Action;
  id?: string;
}

/** An action whose input is a page of its own. That is also how `add` and `edit` put another form in place of a type's. */
export function ActionPage(props: ActionPageProps) {
  const key = `${props.action.name} ${props.id}`;
  return props.action.target === 'entry' ? <ForEntry key={key} {...props} /> : <ForList key={key} {...props} />;
}

const parentOf = (type: ContentType) => ({ label: type.pluralLabel, link: typeLink(type) });

function ForEntry({ type, screens, action, id }: ActionPageProps) {
  const query = useQuery({ queryKey: [contentKey, 'acted', type.name, id], queryFn: () => loadActedEntry(type, id) });
  const [dirty, setDirty] = useState(false);
  const [form, setForm] = useState<FormStore | null>(null);
  const entry = query.data;
  const isEditor = action.name === 'edit';
  const label = labelOf(type, action);
  const title = entry && (isEditor ? titleOf(type, entry) : `${label}: ${titleOf(type, entry)}`);
  const actionsAt = (position: 'top' | 'footer') =>
    isEditor && entry && <EntryActions {...{ type, screens, entry, position }} scope="EDIT" unsaved={dirty} />;

  return (
    <Page
      title={title ?? label}
      parent={parentOf(type)}
      actions={
        <>
          {actionsAt('top')}
          {isEditor && form && <SaveButton form={form} />}
        </>
      }
    >
      <div className={classes.page}>
        <Loaded query={query} loading={<LoadingRows />}>
          {(loaded) =>
            // What someone has typed stays, even if the action is ruled out meanwhile.
            dirty || loaded._actions?.includes(action.name) ? (
              <PageForm
                screens={screens}
                request={{ type, action, subject: { kind: 'entry', entry: loaded, scope: 'EDIT' } }}
                formRef={setForm}
                dirty={dirty}
                onDirtyChange={setDirty}
              />
            ) : (
              <EmptyState icon={IconLock} title={t('Not allowed')} text={t('Not available for this entry just now')} />
            )
          }
        </Loaded>
        {actionsAt('footer')}
      </div>
    </Page>
  );
}

/** What the address asks for: the list that the action is for (`of`), a copy (`from`) and single values (`set.FIELD`). */
async function readAddress({ type, screens, action }: ActionPageProps, search: URLSearchParams) {
  const from = search.get('from');
  const edit = actionNamed(screens, 'edit');
  const copy = from && edit?.input?.prefilled ? await loadValues(type, edit, from) : undefined;
  const initial: Initial = (definition) => ({ ...copy, ...prefilledValues(definition, search) });
  try {
    return { initial, query: parseJson(search.get('of') ?? '{}') as ListQuery };
  } catch {
    throw new PlatformError(
      'VALIDATION',
      t('The address does not say which entries “{label}” is for.', { label: action.label }),
    );
  }
}

function ForList(props: ActionPageProps) {
  const { type, screens, action } = props;
  const [search] = useState(useLocation().searchStr);
  const [dirty, setDirty] = useState(false);
  const address = useQuery({
    queryKey: ['actionAddress', type.name, action.name, search],
    queryFn: () => readAddress(props, new URLSearchParams(search)),
    staleTime: 'static',
    gcTime: 0,
  });

  return (
    <Page title={labelOf(type, action)} parent={parentOf(type)}>
      <div className={classes.page}>
        <Loaded query={address} loading={<LoadingRows />}>
          {({ initial, query }) => (
            <PageForm
              screens={screens}
              request={{ type, action, subject: { kind: 'list', query: query ?? undefined } }}
              initial={initial}
              dirty={dirty}
              onDirtyChange={setDirty}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}

interface PageFormProps {
  request: ActionRequest;
  screens: Screens;
  initial?: Initial;
  formRef?: Ref<FormStore>;
  dirty: boolean;
  onDirtyChange: (dirty: boolean) => void;
}

function PageForm({ request, screens, initial, formRef, dirty, onDirtyChange }: PageFormProps) {
  const router = useRouter();
  const start = useInputQuery(request, initial);
  const { type, subject } = request;
  const back = subject.kind === 'entry' ? viewLink(type, subject.entry.id) : typeLink(type);

  function finish(run: ActionRun) {
    // The form is used up, so the browser's Back should not lead to it.
    const leaving = { ignoreBlocker: true, replace: true };
    if (!destinationOf(run)) void router.navigate({ ...back, ...leaving });
    present(request, run, router, leaving);
  }

  return (
    <Loaded query={start} loading={<LoadingRows />}>
      {(loaded) => (
        <>
          <InputForm
            request={request}
            start={loaded}
            formRef={formRef}
            before={(form) => (
              <>
                <HookNotice request={request} screens={screens} />
                <FormRecovery form={form} name={`action ${requestKey(request)}`} />
              </>
            )}
            onDirtyChange={onDirtyChange}
            onDone={finish}
            onCancel={() => void router.navigate(back)}
          />
          {dirty && <LeaveGuard />}
        </>
      )}
    </Loaded>
  );
}

/** The notice of the type's load hooks. Their values are for the type's own fields, which this form may not have. */
function HookNotice({ request: { type, action, subject }, screens }: Pick<PageFormProps, 'request' | 'screens'>) {
  const id = subject.kind === 'entry' ? subject.entry.id : undefined;
  const search = useLocation().searchStr;
  const { data } = useQuery({
    queryKey: [contentKey, 'actionNotice', type.name, id, search],
    queryFn: () => loadScreen(type, screens, id ? 'EDIT' : 'ADD', id, new URLSearchParams(search)),
    enabled: action.name === 'add' || action.name === 'edit',
  });
  return <ScreenNotice notice={data?.notice} />;
}
