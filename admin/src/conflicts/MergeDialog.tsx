import { Button, Group, Radio, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { FormDefinition, Locale } from '@platform-cms/core';
import { type ReactNode, useId, useState } from 'react';
import { ChangeContent, ChangeList, labelWithLanguage } from '../changes/ChangeList';
import { compareField, compareValues } from '../changes/compare';
import type { Values } from '../fields/fieldType';
import { t } from '../i18n/t';
import { Dialog } from '../ui/dialogs';
import classes from './MergeDialog.module.css';
import { type Choice, type Clash, findClashes, mergeValues, type Sides } from './merge';

interface MergeDialogProps {
  form: FormDefinition;
  locales: Locale[];
  sides: Sides<Values>;
  /** Who saved the other version. Empty when that is not known. */
  author: string;
  unsaved: boolean;
  onMerge: (values: Values) => void;
  onDiscard: () => void;
  onClose: () => void;
}

/** Shows what the other person changed, and asks whose value to keep wherever both changed it. */
export function MergeDialog({ form, locales, sides, author, unsaved, ...actions }: MergeDialogProps) {
  const [choices, setChoices] = useState<Record<string, Choice>>({});
  const clashes = findClashes(form, sides);
  const undecided = clashes.filter(({ path }) => !choices[path]).length;
  const mineWherePossible = mergeValues(form, sides, () => 'mine');
  const taken = compareValues(form.fields, sides.mine, mineWherePossible, form.objects);

  return (
    <Dialog wide title={unsaved ? t('Merge your changes') : t('What has changed')} onClose={actions.onClose}>
      <Stack gap="lg">
        {clashes.length > 0 && (
          <Section title={t('You both changed')} note={t('Choose which to keep.')}>
            {clashes.map((clash) => (
              <ClashChoice
                key={clash.path}
                clash={clash}
                locales={locales}
                author={author}
                choice={choices[clash.path]}
                onChoose={(choice) => setChoices({ ...choices, [clash.path]: choice })}
              />
            ))}
          </Section>
        )}
        {taken.length > 0 && (
          <Section
            title={author ? t('Changed by {author}', { author }) : t('Changed by someone else')}
            note={unsaved ? t('These are kept, as are your other changes.') : ''}
          >
            <ChangeList changes={taken} locales={locales} />
          </Section>
        )}
        {clashes.length + taken.length === 0 && (
          <Text size="sm">{t('Their changes touch nothing that you can see.')}</Text>
        )}
        <Group justify="flex-end" gap="xs">
          {unsaved && (
            <Button variant="default" c="var(--mantine-color-error)" mr="auto" onClick={actions.onDiscard}>
              {t('Discard my changes')}
            </Button>
          )}
          <Text size="sm" c="dimmed" role="status">
            {undecided > 0 && t('{count} left to choose', { count: undecided })}
          </Text>
          <Button variant="default" onClick={actions.onClose}>
            {t('Cancel')}
          </Button>
          {unsaved ? (
            <Button
              disabled={undecided > 0}
              onClick={() => actions.onMerge(mergeValues(form, sides, ({ path }) => choices[path] ?? 'mine'))}
            >
              {t('Merge and save')}
            </Button>
          ) : (
            <Button onClick={actions.onDiscard}>{t('Load this version')}</Button>
          )}
        </Group>
      </Stack>
    </Dialog>
  );
}

function Section({ title, note, children }: { title: string; note: string; children: ReactNode }) {
  return (
    <Stack component="section" aria-label={title} gap="sm">
      <div>
        <Title order={3} fz="sm">
          {title}
        </Title>
        <Text size="sm" c="dimmed">
          {note}
        </Text>
      </div>
      {children}
    </Stack>
  );
}

interface ClashChoiceProps {
  clash: Clash;
  locales: Locale[];
  author: string;
  choice: Choice | undefined;
  onChoose: (choice: Choice) => void;
}

function ClashChoice({ clash, locales, author, choice, onChoose }: ClashChoiceProps) {
  const id = useId();
  const labels = { mine: t('Mine'), theirs: author ? t('Theirs ({author})', { author }) : t('Theirs') };

  return (
    <Radio.Group label={labelWithLanguage(clash.labels.join(' › '), clash.locale, locales)} value={choice ?? null}>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" mt={2}>
        {(['mine', 'theirs'] as const).map((side) => (
          <div key={side} className={classes.option}>
            <Radio
              size="xs"
              value={side}
              label={labels[side]}
              aria-describedby={`${id}${side}`}
              classNames={{ inner: classes.radio, label: classes.label }}
              onChange={() => onChoose(side)}
            />
            <div id={`${id}${side}`}>
              {compareField(clash.base, clash[side], clash.context).map((change) =>
                'marks' in change && change.marks.length > 0 ? (
                  <ChangeList key={change.key} changes={[change]} locales={locales} sides={['after']} />
                ) : (
                  <ChangeContent key={change.key} change={change} locales={locales} sides={['after']} />
                ),
              )}
            </div>
          </div>
        ))}
      </SimpleGrid>
    </Radio.Group>
  );
}
