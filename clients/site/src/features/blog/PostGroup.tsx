import { Buttons, Heading, type ItemProps, Subsection } from '@platform-cms/react/content';
import type { ReactNode } from 'react';
import type { BlogLayoutCards, BlogPostGroup } from '../../content';
import { PostCard, PostRow } from './PostTeasers';

function Frame({ group, children }: { group: BlogPostGroup; children: ReactNode }) {
  return (
    <section className="post-group">
      <header>
        <div>
          {group.title && <Heading className="title">{group.title}</Heading>}
          {group.description && <p className="lead">{group.description}</p>}
        </div>
        <Buttons buttons={group.buttons} />
      </header>
      {group.title ? <Subsection>{children}</Subsection> : children}
    </section>
  );
}

export function PostCards({ item, layout }: ItemProps<BlogPostGroup, BlogLayoutCards>) {
  return (
    <Frame group={item}>
      <div className="columns" data-columns={layout.columns}>
        {item.posts.map((post) => (
          <PostCard key={post.id} item={post} layout={{}} />
        ))}
      </div>
    </Frame>
  );
}

export function PostMagazine({ item }: ItemProps<BlogPostGroup>) {
  const [first, ...rest] = item.posts;
  return (
    <Frame group={item}>
      <div className="magazine">
        {first && <PostCard item={first} layout={{}} />}
        <div className="magazine-rest">
          {rest.map((post) => (
            <PostRow key={post.id} item={post} />
          ))}
        </div>
      </div>
    </Frame>
  );
}
