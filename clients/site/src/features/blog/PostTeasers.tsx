import { type ItemProps, Picture } from '@platform-cms/react/content';
import type { BlogLayoutCard, BlogPost, BlogPostSummary, Reference } from '../../content';
import { EntryTitle } from '../shared/EntryTitle';
import { Dateline } from './Dateline';

export function PostCard({ item: post, layout }: ItemProps<Reference<BlogPost>, BlogLayoutCard>) {
  return (
    <article className="teaser post-card">
      <div className="frame">
        <Picture file={post.image} ratio={3 / 2} sizes="(min-width: 48rem) 40vw, 100vw" alt="" />
      </div>
      <Dateline post={post} />
      <EntryTitle entry={post} />
      {layout.showExcerpt !== false && post.excerpt && <p className="muted">{post.excerpt}</p>}
    </article>
  );
}

export function PostRow({ item: post }: { item: Reference<BlogPost> }) {
  return (
    <article className="teaser post-row">
      <div className="frame">
        <Picture file={post.image} ratio={4 / 3} sizes="12rem" alt="" />
      </div>
      <div>
        <Dateline post={post} />
        <EntryTitle entry={post} />
      </div>
    </article>
  );
}

export const SummaryCard = ({ item, layout }: ItemProps<BlogPostSummary, BlogLayoutCard>) =>
  item.post && <PostCard item={item.post} layout={layout} />;

export const SummaryRow = ({ item }: ItemProps<BlogPostSummary>) => item.post && <PostRow item={item.post} />;
