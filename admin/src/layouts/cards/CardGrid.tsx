import { RowActions } from '../../actions/RowActions';
import { cardGridClass, EntryCard } from '../../entries/EntryCard';
import { titleOf } from '../../entries/entryApi';
import { type ListView, rowSelection } from '../../list/listView';
import { PagedEntries } from '../../list/PagedEntries';
import { EntryBox, PageBox } from '../../list/SelectionBoxes';
import { isPicked } from '../../list/selection';

// Fills the last row of a grid of two, three, four or six columns.
const pageSize = 24;

export function CardGrid({ view }: { view: ListView }) {
  const { type, screens, values } = view;
  return (
    <PagedEntries view={view} selection={rowSelection(view)} pageSize={pageSize}>
      {({ entries, busy, picking }) => (
        <>
          {picking && <PageBox picking={picking} labelled />}
          <ul className={cardGridClass} aria-label={type.pluralLabel} aria-busy={busy}>
            {entries.map((entry) => (
              <li key={entry.id}>
                <EntryCard
                  type={type}
                  entry={entry}
                  look={screens.summary}
                  values={values}
                  selected={picking && isPicked(picking.picked, entry.id)}
                  controls={
                    <>
                      {picking && <EntryBox picking={picking} id={entry.id} title={titleOf(type, entry)} />}
                      <RowActions type={type} screens={screens} entry={entry} />
                    </>
                  }
                />
              </li>
            ))}
          </ul>
        </>
      )}
    </PagedEntries>
  );
}
