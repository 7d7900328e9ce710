import { Link } from '@platform-cms/react/content';
import { serverUrl } from './addresses';
import type { View } from './views';
import { words } from './words';

/** Fills the window when there is no page to show. */
export function Message({ view, onRetry }: { view: View & { page?: undefined }; onRetry: () => void }) {
  const { kind } = view;
  if (kind === 'loading') return null;
  return (
    <main className="site-message" tabIndex={-1}>
      <title>{words[kind]}</title>
      <h1>{words[kind]}</h1>
      <p>{kind === 'failed' ? view.cause : words[`${kind}Text`]}</p>
      {kind === 'failed' && (
        <button type="button" className="pc-button" data-primary onClick={onRetry}>
          {words.retry}
        </button>
      )}
      {kind === 'noPages' && (
        <a className="pc-button" data-primary href={serverUrl('admin/')}>
          {words.admin}
        </a>
      )}
      {(kind === 'notFound' || kind === 'expired') && (
        <Link className="pc-button" data-primary to="/">
          {words.home}
        </Link>
      )}
    </main>
  );
}
