import { type ItemProps, Picture } from '@platform-cms/react/content';
import type { CatalogLayoutDetail, CatalogProduct } from '../../content';
import { Day } from '../shared/Day';
import { Price } from '../shared/Price';
import { useWords } from '../shared/words';

export function ProductDetail({ item: product, layout }: ItemProps<CatalogProduct, CatalogLayoutDetail>) {
  const words = useWords();
  return (
    <article className="product-detail split">
      <div className="stack">
        {product.category && <p className="eyebrow">{product.category}</p>}
        <h1>{product.title}</h1>
        {product.description && <p className="lead">{product.description}</p>}
        <Price euros={product.price} />
        <dl>
          {layout.showStock !== false && product.quantity !== null && (
            <div>
              <dt>{words.availability}</dt>
              <dd data-available={product.quantity > 0}>{product.quantity > 0 ? words.inStock : words.soldOut}</dd>
            </div>
          )}
          {product.releasedOn && (
            <div>
              <dt>{words.since}</dt>
              <dd>
                <Day date={product.releasedOn} />
              </dd>
            </div>
          )}
          <div>
            <dt>{words.sku}</dt>
            <dd>{product.skuId}</dd>
          </div>
        </dl>
      </div>
      <Picture file={product.image} ratio={1} sizes="(min-width: 48rem) 50vw, 100vw" priority className="picture" />
    </article>
  );
}
