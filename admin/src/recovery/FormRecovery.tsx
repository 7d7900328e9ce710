import type { FormStore } from '@platform-cms/core';
import { useStore } from '@platform-cms/react';
import { useCallback, useLayoutEffect, useState } from 'react';
import { dataIn } from '../edit/projection';
import type { Values } from '../fields/fieldType';
import { readValues } from '../fields/values';
import { useUser } from '../session/auth';
import { RecoveryNotice } from './RecoveryNotice';
import { shelfOf } from './shelf';
import { recover, type Unsaved, unsavedOf } from './unsaved';
import { useShelving } from './useShelving';

const oneLanguage = ['default'];

const valuesIn = ({ definition, root }: FormStore) =>
  readValues(definition.fields, root.entered() as Values, definition.objects);

function openingOf(form: FormStore, userId: string, name: string) {
  const values = valuesIn(form);
  const start = { entry: null, saved: values, values };
  const shelved = shelfOf(userId).read<Unsaved>(name);
  const recovered = shelved && recover(form.definition, shelved.content, start, oneLanguage);
  return { start, found: recovered && { at: shelved.at, values: recovered.values } };
}

/** Brings back what was typed in a form before a reload, and says so. `name` tells this form from every other. */
export function FormRecovery({ form, name }: { form: FormStore; name: string }) {
  const { definition } = form;
  const { id: userId } = useUser();
  const shelfName = `form:${name}`;
  const [{ start, found }] = useState(() => openingOf(form, userId, shelfName));
  const [isSettled, setSettled] = useState(false);
  const isSent = useStore(form, (state) => state.submission !== undefined);
  if (isSent && !isSettled) setSettled(true);

  useLayoutEffect(() => {
    if (found) form.reset(undefined, dataIn(form.definition, found.values, 0));
  }, [form, found]);

  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [form.on('change', listener), form.subscribe(listener)];
      return () => {
        for (const stop of stops) stop();
      };
    },
    [form],
  );
  const hasChanges = () => form.get().dirty && !form.get().submission;
  useShelving(shelfName, subscribe, hasChanges, () => {
    if (!hasChanges()) return undefined;
    return unsavedOf(definition, { ...start, values: valuesIn(form) }, start.values, oneLanguage);
  });

  function discard() {
    form.reset(undefined, dataIn(definition, start.values, 0));
    setSettled(true);
  }

  return found && !isSettled && <RecoveryNotice at={found.at} onDiscard={discard} />;
}
