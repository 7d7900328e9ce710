import { defineFeature } from '@platform-cms/react/content';
import { CenteredCallToAction, SplitCallToAction } from './CallToAction';
import { CenteredFaq, FaqBesideHeading } from './Faq';
import { FeatureColumns, FeaturesBesideHeading } from './FeatureGrid';
import { Footer } from './Footer';
import { Header } from './Header';
import { CenteredHero, SplitHero } from './Hero';
import { Logos } from './Logos';
import { Newsletter } from './Newsletter';
import { Pricing } from './Pricing';
import { Spotlight } from './Spotlight';
import { CenteredStatistics, StatisticsBesideHeading } from './Statistics';
import { QuoteColumns, QuotesBesideHeading } from './Testimonials';

const split = 'marketing.layout.split';
const centered = 'marketing.layout.centered';
const columns = 'marketing.layout.columns';
const sideHeading = 'marketing.layout.sideHeading';

export const marketing = defineFeature({
  name: 'marketing',
  title: 'Marketing',
  types: {
    'marketing.header': { component: Header },
    'marketing.hero': { defaultLayout: split, layouts: { [split]: SplitHero, [centered]: CenteredHero } },
    'marketing.featureGrid': {
      defaultLayout: columns,
      layouts: { [columns]: FeatureColumns, [sideHeading]: FeaturesBesideHeading },
    },
    'marketing.logos': { component: Logos },
    'marketing.statistics': {
      defaultLayout: centered,
      layouts: { [centered]: CenteredStatistics, [sideHeading]: StatisticsBesideHeading },
    },
    'marketing.pricing': { component: Pricing },
    'marketing.testimonials': {
      defaultLayout: columns,
      layouts: { [columns]: QuoteColumns, [sideHeading]: QuotesBesideHeading },
    },
    'marketing.faq': {
      defaultLayout: sideHeading,
      layouts: { [sideHeading]: FaqBesideHeading, [centered]: CenteredFaq },
    },
    'marketing.callToAction': {
      defaultLayout: split,
      layouts: { [split]: SplitCallToAction, [centered]: CenteredCallToAction },
    },
    'marketing.newsletterSignup': { component: Newsletter },
    'marketing.footer': { component: Footer },
  },
  layouts: { 'blog.postSummary': { 'marketing.layout.spotlight': Spotlight } },
});
