import { type ItemProps, Picture } from '@platform-cms/react/content';
import type { CatalogLayoutTile, CatalogProduct, CatalogProductCard, Reference } from '../../content';
import { EntryTitle } from '../shared/EntryTitle';
import { Price } from '../shared/Price';
import { useWords } from '../shared/words';

interface Badged {
  badge?: string | null;
}

/** That a product is sold out matters more than what an editor wrote. */
function Badge({ product, badge }: Badged & { product: Reference<CatalogProduct> }) {
  const words = useWords();
  if (product.quantity === 0) return <span className="badge badge-quiet">{words.soldOut}</span>;
  return badge && <span className="badge">{badge}</span>;
}

export function ProductTile({
  item: product,
  layout,
  badge,
}: ItemProps<Reference<CatalogProduct>, CatalogLayoutTile> & Badged) {
  return (
    <article className="teaser product-tile">
      <div className="frame">
        <Picture file={product.image} ratio={1} sizes="(min-width: 48rem) 25vw, 50vw" alt="" />
      </div>
      <EntryTitle entry={product} />
      {layout.showDescription !== false && product.description && <p className="muted">{product.description}</p>}
      <Price euros={product.price} />
      <Badge product={product} badge={badge} />
    </article>
  );
}

export function CompactProduct({ item: product, badge }: { item: Reference<CatalogProduct> } & Badged) {
  return (
    <article className="teaser product-compact">
      <div className="frame">
        <Picture file={product.image} ratio={1} sizes="5rem" alt="" />
      </div>
      <div>
        <Badge product={product} badge={badge} />
        <EntryTitle entry={product} />
        {product.description && <p className="muted">{product.description}</p>}
      </div>
      <Price euros={product.price} />
    </article>
  );
}

export const TileCard = ({ item, layout }: ItemProps<CatalogProductCard, CatalogLayoutTile>) =>
  item.product && <ProductTile item={item.product} layout={layout} badge={item.badge} />;

export const CompactCard = ({ item }: ItemProps<CatalogProductCard>) =>
  item.product && <CompactProduct item={item.product} badge={item.badge} />;
