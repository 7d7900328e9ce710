import { Heading, type ItemProps } from '@platform-cms/react/content';
import type { MarketingFeatureGrid, MarketingLayoutColumns, MarketingSellingPoint } from '../../content';
import { Icon, type IconName } from '../shared/Icon';
import { Section } from './Section';
import './FeatureGrid.css';

const icons: Record<NonNullable<MarketingSellingPoint['symbol']>, IconName> = {
  CUP: 'cup',
  FLAME: 'flame',
  LEAF: 'leaf',
  PARCEL: 'parcel',
  CALENDAR: 'calendar',
  SCALES: 'scales',
};

function Points({ points, columns }: { points: MarketingSellingPoint[]; columns?: number | null }) {
  return (
    <ul className="columns" data-columns={columns}>
      {points.map((point) => (
        <li key={point._key} className="selling-point">
          <Icon name={icons[point.symbol ?? 'CUP']} />
          <Heading>{point.title}</Heading>
          <p className="muted">{point.description}</p>
        </li>
      ))}
    </ul>
  );
}

export const FeatureColumns = ({ item, layout }: ItemProps<MarketingFeatureGrid, MarketingLayoutColumns>) => (
  <Section item={item} heading="above">
    <Points points={item.points} columns={layout.columns} />
  </Section>
);

export const FeaturesBesideHeading = ({ item }: ItemProps<MarketingFeatureGrid>) => (
  <Section item={item} heading="beside">
    <Points points={item.points} columns={2} />
  </Section>
);
