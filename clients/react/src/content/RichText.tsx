import { type Item, limits, type MediaFile, type RichTextValue, safeAddress } from '@platform-cms/core/content';
import {
  PortableText,
  type PortableTextComponents,
  type PortableTextMarkComponentProps,
  type PortableTextTypeComponentProps,
} from '@portabletext/react';
import { createContext, use } from 'react';
import { Content } from './Content';
import { Guard } from './Guard';
import { Link } from './Link';
import { Picture } from './Picture';
import { Placeholder } from './Placeholder';
import { useRuntime } from './runtime';

type NodeProps<Value> = PortableTextTypeComponentProps<Item & Value>;

interface ImageNode {
  src?: string;
  alt?: string;
  caption?: string;
  href?: string;
  _resolved?: MediaFile;
}

interface TableCell {
  _key?: string;
  value?: Item[];
  colSpan?: number;
  rowSpan?: number;
}

interface TableNode {
  headerRows?: number;
  rows?: { _key?: string; cells?: TableCell[] }[];
}

function Image({ value: { src, alt, caption, href, _resolved: file }, isInline }: NodeProps<ImageNode>) {
  const address = safeAddress(src);
  if (file ? !file.contentType?.startsWith('image/') : !address) return null;
  const picture = file ? (
    <Picture file={file} alt={alt || undefined} sizes="(min-width: 48rem) 48rem, 100vw" />
  ) : (
    <img className="pc-picture" src={address} alt={alt ?? ''} loading="lazy" />
  );
  const image = href ? <Link to={href}>{picture}</Link> : picture;
  if (isInline) return image;
  return (
    <figure>
      {image}
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}

function Code({ value: { code, language }, isInline }: NodeProps<{ code?: string; language?: string }>) {
  const text = <code className={language ? `language-${language}` : undefined}>{code}</code>;
  // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be in reach of the keyboard.
  return isInline ? text : <pre tabIndex={0}>{text}</pre>;
}

const TableDepthContext = createContext(0);

function Table({ value: { rows = [], headerRows = 0 } }: NodeProps<TableNode>) {
  const { words } = useRuntime();
  const depth = use(TableDepthContext);
  if (depth >= limits.nesting) return <Placeholder reason="tooDeep" />;

  const draw = (some: typeof rows, Cell: 'th' | 'td') =>
    some.map((row, rowIndex) => (
      <tr key={row._key ?? rowIndex}>
        {row.cells?.map(({ _key, value, colSpan, rowSpan }, index) => (
          <Cell key={_key ?? index} colSpan={colSpan} rowSpan={rowSpan} scope={Cell === 'th' ? 'col' : undefined}>
            <Blocks blocks={value} />
          </Cell>
        ))}
      </tr>
    ));

  return (
    <TableDepthContext value={depth + 1}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be in reach of the keyboard. */}
      <section className="pc-table" tabIndex={0} aria-label={words.table}>
        <table>
          {headerRows > 0 && <thead>{draw(rows.slice(0, headerRows), 'th')}</thead>}
          <tbody>{draw(rows.slice(headerRows), 'td')}</tbody>
        </table>
      </section>
    </TableDepthContext>
  );
}

/** What a feature adds. It is drawn by its `blocks` entry, or else as the item that it also is. */
function FeatureBlock({ value, isInline }: NodeProps<{ _resolved?: Item }>) {
  const Block = useRuntime().registry.blocks.get(value._type);
  const item = value._resolved ?? value;
  // A placeholder is a block, which a paragraph cannot hold.
  if (!Block) return isInline ? null : <Content item={item} />;
  return (
    <Guard item={item} fallback={isInline ? null : <Placeholder reason="failed" detail={item._type} />}>
      <Block item={item as never} layout={(item.layout ?? {}) as never} />
    </Guard>
  );
}

function Annotation({ value, children }: PortableTextMarkComponentProps<Item & { href?: string; _resolved?: Item }>) {
  return <Link to={value?._type === 'entryLink' ? value._resolved?._path : value?.href}>{children}</Link>;
}

const components: PortableTextComponents = {
  types: { image: Image, code: Code, table: Table, 'horizontal-rule': () => <hr /> },
  marks: {
    link: Annotation,
    sub: ({ children }) => <sub>{children}</sub>,
    sup: ({ children }) => <sup>{children}</sup>,
  },
  unknownMark: Annotation,
  unknownType: FeatureBlock,
};

function Blocks({ blocks }: { blocks: RichTextValue['json'] }) {
  return <PortableText value={[...(blocks ?? [])]} components={components} onMissingComponent={false} />;
}

/** Draws a rich text field as elements. None of it is ever read as HTML, and an unsafe address gives no link. */
export function RichText({ value, className = '' }: { value: RichTextValue | null | undefined; className?: string }) {
  if (!value?.json?.length) return null;
  return (
    <div className={`pc-rich-text ${className}`.trim()}>
      <Blocks blocks={value.json} />
    </div>
  );
}
