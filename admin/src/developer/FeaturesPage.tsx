import { IconPuzzleOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link, useSearch } from '@tanstack/react-router';
import { createElement } from 'react';
import { t } from '../i18n/t';
import { iconNamed } from '../model/icons';
import { Page } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import classes from './developer.module.css';
import { featuresQuery } from './developerApi';
import { FeatureDetails } from './FeatureDetails';
import { featureLink } from './links';

/** The installed features, and what one of them contributes. */
export function FeaturesPage() {
  const { feature: wanted } = useSearch({ from: '/signedIn/developer/features' });
  return (
    <Page title={t('Features')}>
      <Loaded query={useQuery(featuresQuery)}>
        {({ features, playground }) => {
          const feature = wanted ? features.find(({ name }) => name === wanted) : features[0];
          return (
            <div className={classes.features}>
              <nav aria-label={t('Features')} className={classes.list}>
                {features.map(({ name, title, icon }) => (
                  <Link key={name} {...featureLink(name)} aria-current={name === feature?.name ? 'page' : undefined}>
                    {createElement(iconNamed(icon), { size: 16, 'aria-hidden': true })}
                    {title}
                  </Link>
                ))}
              </nav>
              {feature ? (
                <FeatureDetails feature={feature} features={features} playground={playground} />
              ) : (
                <EmptyState
                  icon={IconPuzzleOff}
                  title={t('There is no such feature')}
                  text={t('It is not installed on this server.')}
                />
              )}
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}
