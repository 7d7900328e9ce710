import { defineFeature } from '@platform-cms/react/content';
import { ProductDetail } from './ProductDetail';
import { CompactCard, CompactProduct, ProductTile, TileCard } from './ProductTeasers';
import './catalog.css';

export const catalog = defineFeature({
  name: 'catalog',
  title: 'Catalog',
  types: {
    'catalog.product': {
      defaultLayout: 'catalog.layout.detail',
      layouts: {
        'catalog.layout.detail': ProductDetail,
        'catalog.layout.tile': ProductTile,
        'catalog.layout.compact': CompactProduct,
      },
    },
    'catalog.productCard': {
      defaultLayout: 'catalog.layout.tile',
      layouts: { 'catalog.layout.tile': TileCard, 'catalog.layout.compact': CompactCard },
    },
  },
});
