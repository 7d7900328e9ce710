import { defineFeature, Heading, type ItemProps, type MediaFile, Picture } from '@platform-cms/react/content';

type Offer = { title: string | null; image: MediaFile | null };

function Tile({ item }: ItemProps<Offer>) {
  return (
    <article>
      <Picture file={item.image} ratio={3 / 2} />
      <Heading>{item.title}</Heading>
    </article>
  );
}

function Banner({ item, layout }: ItemProps<Offer, { loud: boolean }>) {
  return <p className={layout.loud ? 'loud' : 'quiet'}>{item.title}</p>;
}

export const shop = defineFeature({
  name: 'shop',
  title: 'Shop',
  types: {
    'shop.offer': {
      defaultLayout: 'shop.layout.tile',
      layouts: { 'shop.layout.tile': Tile, 'shop.layout.banner': Banner },
    },
  },
});
