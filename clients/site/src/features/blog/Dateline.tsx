import type { BlogPost, Reference } from '../../content';
import { Day } from '../shared/Day';

export function Dateline({ post }: { post: Reference<BlogPost> }) {
  const category = post.categories?.[0]?.title;
  return (
    <p className="dateline">
      {category && <span className="eyebrow">{category}</span>}
      <Day date={post.publishedOn} />
    </p>
  );
}
