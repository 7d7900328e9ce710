import type { Markup as Content } from '@platform-cms/core';
import { createElement, Fragment, type ReactNode } from 'react';

const tags = ['p', 'strong', 'em', 'code', 'a', 'ul', 'ol', 'li'];

/** Web, mail and phone addresses, and those with no scheme at all. */
const safeAddress = /^(?:https?:|mailto:|tel:|[^:]*(?:[/?#]|$))/i;

function draw(content: Content): ReactNode {
  if (typeof content === 'string') return content;
  if (content.tag === 'br') return <br />;
  const href = content.tag === 'a' && safeAddress.test(content.href ?? ':') ? content.href : undefined;
  const children = content.children.map(draw);
  return tags.includes(content.tag)
    ? createElement(content.tag, { href }, ...children)
    : createElement(Fragment, null, ...children);
}

/** Draws a text node's content as elements. None of it is ever read as HTML. */
export function Markup({ content }: { content: Content[] }) {
  return createElement(Fragment, null, ...content.map(draw));
}
