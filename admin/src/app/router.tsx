import { createRootRoute, createRoute, createRouter, lazyRouteComponent } from '@tanstack/react-router';
import { adminPath } from '../api/addresses';
import { validateDeveloperSearch } from '../developer/links';
import { SessionGate } from '../session/SessionGate';
import { SetupPage } from '../session/SetupPage';
import { NotFoundPage } from '../shell/NotFoundPage';
import { ErrorState, Loading } from '../ui/states';
import { ContentPage } from './ContentPage';
import { validateContentSearch } from './contentSearch';
import { parseSearch, stringifySearch } from './searchParams';

const root = createRootRoute();
const setup = createRoute({ getParentRoute: () => root, path: 'setup', component: SetupPage });
const signedIn = createRoute({ getParentRoute: () => root, id: 'signedIn', component: SessionGate });
const getParentRoute = () => signedIn;

const accessPages = () => import('../access/pages');

const routeTree = root.addChildren([
  setup,
  signedIn.addChildren([
    createRoute({
      getParentRoute,
      path: '/',
      component: lazyRouteComponent(() => import('../home/HomePage'), 'HomePage'),
    }),
    createRoute({ getParentRoute, path: 'content/$', component: ContentPage, validateSearch: validateContentSearch }),
    createRoute({
      getParentRoute,
      path: 'pages/$',
      component: lazyRouteComponent(() => import('../extensions/ModulePage'), 'ModulePage'),
    }),
    createRoute({ getParentRoute, path: 'users', component: lazyRouteComponent(accessPages, 'Users') }),
    createRoute({ getParentRoute, path: 'roles', component: lazyRouteComponent(accessPages, 'Roles') }),
    createRoute({ getParentRoute, path: 'roles/new', component: lazyRouteComponent(accessPages, 'Role') }),
    createRoute({ getParentRoute, path: 'roles/$name/edit', component: lazyRouteComponent(accessPages, 'Role') }),
    createRoute({ getParentRoute, path: 'api-keys', component: lazyRouteComponent(accessPages, 'ApiKeys') }),
    createRoute({
      getParentRoute,
      path: 'graphiql',
      component: lazyRouteComponent(() => import('../graphiql/GraphiQLPage'), 'GraphiQLPage'),
    }),
    createRoute({
      getParentRoute,
      path: 'developer/features',
      component: lazyRouteComponent(() => import('../developer/FeaturesPage'), 'FeaturesPage'),
      validateSearch: validateDeveloperSearch,
    }),
    createRoute({
      getParentRoute,
      path: 'developer/playground',
      component: lazyRouteComponent(() => import('../developer/PlaygroundPage'), 'PlaygroundPage'),
      validateSearch: validateDeveloperSearch,
    }),
    createRoute({ getParentRoute, path: '$', component: NotFoundPage }),
  ]),
]);

export const router = createRouter({
  routeTree,
  basepath: adminPath,
  parseSearch,
  stringifySearch,
  defaultPendingComponent: Loading,
  defaultPendingMs: 150,
  defaultPendingMinMs: 0,
  defaultErrorComponent: ({ error }) => <ErrorState error={error} onRetry={() => window.location.reload()} />,
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}
