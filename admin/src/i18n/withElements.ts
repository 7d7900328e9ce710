import { createElement, Fragment, type ReactNode } from 'react';

/** Puts elements in the placeholders that `t` was given no value for, so a sentence with a link in it stays whole. */
export function withElements(text: string, elements: Record<string, ReactNode>): ReactNode {
  const pieces = text.split(/(\{\w+\})/).map((piece) => {
    const name = /^\{(\w+)\}$/.exec(piece)?.[1];
    return name && Object.hasOwn(elements, name) ? elements[name] : piece;
  });
  return createElement(Fragment, null, ...pieces);
}
