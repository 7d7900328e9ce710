import { type ItemProps, Picture } from '@platform-cms/react/content';
import type { BlogPostSummary, MarketingLayoutSpotlight } from '../../content';
import { EntryTitle } from '../shared/EntryTitle';
import { Icon } from '../shared/Icon';
import { useWords } from '../shared/words';
import './Banner.css';

export function Spotlight({ item: { post }, layout }: ItemProps<BlogPostSummary, MarketingLayoutSpotlight>) {
  const words = useWords();
  if (!post) return null;

  return (
    <article className="banner teaser split" data-image-side={layout.imageSide}>
      <div className="stack">
        {layout.eyebrow && <p className="eyebrow">{layout.eyebrow}</p>}
        <EntryTitle entry={post} />
        {post.excerpt && <p className="lead">{post.excerpt}</p>}
        <p className="read-on" aria-hidden="true">
          {words.readPost} <Icon name="arrow" />
        </p>
      </div>
      <Picture file={post.image} ratio={3 / 2} sizes="(min-width: 48rem) 50vw, 100vw" alt="" className="picture" />
    </article>
  );
}
