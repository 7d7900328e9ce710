import { type ItemProps, Picture, RichText } from '@platform-cms/react/content';
import type { BlogLayoutArticle, BlogPost } from '../../content';
import { useWords } from '../shared/words';
import { Dateline } from './Dateline';

export function Article({ item: post, layout }: ItemProps<BlogPost, BlogLayoutArticle>) {
  const words = useWords();
  return (
    <article className="article">
      <header>
        <Dateline post={post} />
        <h1>{post.title}</h1>
        {post.excerpt && <p className="lead">{post.excerpt}</p>}
      </header>
      {layout.showImage !== false && (
        <Picture
          file={post.image}
          ratio={3 / 2}
          sizes="(min-width: 64rem) 54rem, 100vw"
          priority
          className="picture"
        />
      )}
      <RichText value={post.body} />
      <footer>
        {post.author && (
          <p className="byline">
            <strong>{post.author.name}</strong>
            {post.author.bio}
          </p>
        )}
        {post.tags.length > 0 && (
          <ul className="tags" aria-label={words.tags}>
            {[...new Set(post.tags)].map((tag) => (
              <li key={tag}>{tag}</li>
            ))}
          </ul>
        )}
      </footer>
    </article>
  );
}
