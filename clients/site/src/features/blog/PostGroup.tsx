import { Buttons, Content, Heading, type ItemProps, Items, Subsection } from '@platform-cms/react/content';
import type { ReactNode } from 'react';
import type { BlogLayoutCards, BlogPostGroup } from '../../content';

const asCard = { _type: 'blog.layout.card' };
const asRow = { _type: 'blog.layout.row' };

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
      <Subsection when={Boolean(group.title)}>{children}</Subsection>
    </section>
  );
}

export function PostCards({ item, layout }: ItemProps<BlogPostGroup, BlogLayoutCards>) {
  return (
    <Frame group={item}>
      <div className="columns" data-columns={layout.columns}>
        <Items items={item.posts} layout={asCard} />
      </div>
    </Frame>
  );
}

export function PostMagazine({ item }: ItemProps<BlogPostGroup>) {
  const [first, ...rest] = item.posts;
  return (
    <Frame group={item}>
      <div className="magazine">
        <Content item={first} layout={asCard} />
        <div className="magazine-rest">
          <Items items={rest} layout={asRow} />
        </div>
      </div>
    </Frame>
  );
}
