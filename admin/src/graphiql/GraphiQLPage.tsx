import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { createTransport } from '@graphiql/toolkit';
import { useComputedColorScheme, VisuallyHidden } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { GraphiQL } from 'graphiql';
import { requestHeaders, serverUrl } from '../api/addresses';
import { useContentTypes } from '../model/contentTypes';
import { fetchSignedIn } from '../session/renewal';
import { usePageTitle } from '../ui/Page';
import classes from './GraphiQLPage.module.css';

const transport = createTransport({
  url: serverUrl('graphql'),
  headers: requestHeaders,
  fetch: fetchSignedIn,
  supportedMethods: ['POST'],
  enableIncrementalDelivery: false,
});

function firstQuery(types: ContentType[]) {
  const list = types.find((type) => !type.singleton)?.graphql.list;
  const body = list
    ? `${list}(first: 5) {\n    totalCount\n    nodes {\n      id\n      _title\n    }\n  }`
    : 'features {\n    name\n  }';
  return `{\n  ${body}\n}\n`;
}

export function GraphiQLPage() {
  usePageTitle('GraphiQL');
  const theme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const types = useContentTypes();

  return (
    <div className={classes.frame}>
      <VisuallyHidden component="h1">GraphiQL</VisuallyHidden>
      <GraphiQL
        className={classes.editor}
        transport={transport}
        forcedTheme={theme}
        defaultQuery={firstQuery(types)}
      />
    </div>
  );
}
