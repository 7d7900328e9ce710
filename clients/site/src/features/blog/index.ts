import { defineFeature } from '@platform-cms/react/content';
import { Article } from './Article';
import { PostCards, PostMagazine } from './PostGroup';
import { PostCard, PostRow, SummaryCard, SummaryRow } from './PostTeasers';
import './blog.css';

export const blog = defineFeature({
  name: 'blog',
  title: 'Blog',
  types: {
    'blog.post': {
      defaultLayout: 'blog.layout.article',
      layouts: { 'blog.layout.article': Article, 'blog.layout.card': PostCard, 'blog.layout.row': PostRow },
    },
    'blog.postSummary': {
      defaultLayout: 'blog.layout.card',
      layouts: { 'blog.layout.card': SummaryCard, 'blog.layout.row': SummaryRow },
    },
    'blog.postGroup': {
      defaultLayout: 'blog.layout.cards',
      layouts: { 'blog.layout.cards': PostCards, 'blog.layout.magazine': PostMagazine },
    },
  },
});
