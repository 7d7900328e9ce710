import { hasRowActions } from '../../actions/offered';
import { RowActions } from '../../actions/RowActions';
import { titleOf } from '../../entries/entryApi';
import { t } from '../../i18n/t';
import { useLanguage } from '../../languages/useLanguage';
import { type ListView, rowSelection } from '../../list/listView';
import { PagedEntries } from '../../list/PagedEntries';
import { EntryBox, PageBox } from '../../list/SelectionBoxes';
import { isPicked } from '../../list/selection';
import { can } from '../../model/contentTypes';
import { DataTable } from '../../ui/DataTable';
import { ActionsCell, ActionsHeading, Cells, Headings, TitleCell } from './columns';
import classes from './table.module.css';
import { translationsSelection, UntranslatedCell } from './UntranslatedCell';

export function Table({ view }: { view: ListView }) {
  const { type, screens } = view;
  const language = useLanguage(type);
  const showsTranslations = language.locales.length > 1 && !type.external && can(type, 'PREVIEW');
  const hasActions = hasRowActions(screens);

  return (
    <PagedEntries view={view} selection={`${rowSelection(view)} ${showsTranslations ? translationsSelection : ''}`}>
      {({ entries, busy, picking }) => (
        <DataTable label={type.pluralLabel} busy={busy}>
          <thead>
            <tr>
              {picking && (
                <th className={classes.box}>
                  <PageBox picking={picking} />
                </th>
              )}
              <Headings view={view}>{showsTranslations && <th>{t('Untranslated')}</th>}</Headings>
              {hasActions && <ActionsHeading />}
            </tr>
          </thead>
          <tbody>
            {entries.map((entry) => (
              <tr
                key={entry.id}
                className={classes.row}
                data-selected={(picking && isPicked(picking.picked, entry.id)) || undefined}
              >
                {picking && (
                  <td className={classes.box}>
                    <EntryBox picking={picking} id={entry.id} title={titleOf(type, entry)} />
                  </td>
                )}
                <TitleCell view={view} entry={entry} pictured={entries.some(({ _image }) => _image)} />
                <Cells view={view} entry={entry}>
                  {showsTranslations && <UntranslatedCell entry={entry} language={language} />}
                </Cells>
                {hasActions && (
                  <ActionsCell>
                    <RowActions type={type} screens={screens} entry={entry} />
                  </ActionsCell>
                )}
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </PagedEntries>
  );
}
