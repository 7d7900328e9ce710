import type { ItemProps } from '@platform-cms/react/content';
import type { MarketingFigure, MarketingStatistics } from '../../content';
import { Section } from './Section';
import './Statistics.css';

function Figures({ figures }: { figures: MarketingFigure[] }) {
  return (
    <ul className="figures">
      {figures.map((figure) => (
        <li key={figure._key}>
          <strong>{figure.value}</strong> <span className="muted">{figure.label}</span>
        </li>
      ))}
    </ul>
  );
}

export const CenteredStatistics = ({ item }: ItemProps<MarketingStatistics>) => (
  <Section item={item} heading="centered">
    <Figures figures={item.figures} />
  </Section>
);

export const StatisticsBesideHeading = ({ item }: ItemProps<MarketingStatistics>) => (
  <Section item={item} heading="beside">
    <Figures figures={item.figures} />
  </Section>
);
