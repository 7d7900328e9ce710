import { Buttons, Heading, type ItemProps } from '@platform-cms/react/content';
import type { MarketingPlan, MarketingPricing } from '../../content';
import { Icon } from '../shared/Icon';
import { Price } from '../shared/Price';
import { Section } from './Section';
import './Pricing.css';

function Plan({ plan }: { plan: MarketingPlan }) {
  return (
    <li className="plan" data-featured={Boolean(plan.badge)}>
      <Heading>{plan.title}</Heading>
      {plan.badge && <span className="badge">{plan.badge}</span>}
      <p className="muted">{plan.description}</p>
      <p>
        <Price euros={plan.price} short /> <span className="muted">{plan.period}</span>
      </p>
      <ul>
        {[...new Set(plan.benefits)].map((benefit) => (
          <li key={benefit}>
            <Icon name="check" />
            {benefit}
          </li>
        ))}
      </ul>
      <Buttons buttons={plan.buttons} />
    </li>
  );
}

export const Pricing = ({ item }: ItemProps<MarketingPricing>) => (
  <Section item={item} heading="centered">
    <ul className="plans">
      {item.plans.map((plan) => (
        <Plan key={plan._key} plan={plan} />
      ))}
    </ul>
  </Section>
);
