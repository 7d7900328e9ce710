import { Heading, Link } from '@platform-cms/react/content';

interface Props {
  entry: { title?: string | null; _path?: string | null };
}

/** A heading whose link covers the nearest `.teaser`. A new draft has no path yet. */
export function EntryTitle({ entry }: Props) {
  return (
    <Heading className="teaser-title">
      {entry._path ? <Link to={entry._path}>{entry.title}</Link> : entry.title}
    </Heading>
  );
}
