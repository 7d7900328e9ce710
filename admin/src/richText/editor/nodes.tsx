import {
  type AnnotationRenderProps,
  defineAnnotation,
  defineBlockObject,
  defineDecorator,
  defineInlineObject,
  defineTextBlock,
  type TextBlockRenderProps,
} from '@portabletext/editor';
import { type CSSProperties, createElement } from 'react';
import { t } from '../../i18n/t';
import { isSafeAddress } from '../addresses';
import { textIn } from '../portableText';
import { BoxedBlock } from './BoxedBlock';
import { codeStyle, storedIn } from './editorValue';
import classes from './text.module.css';

export const deepestLevel = 10;

const decoratorTags = {
  strong: 'strong',
  em: 'em',
  underline: 'u',
  'strike-through': 's',
  code: 'code',
  sub: 'sub',
  sup: 'sup',
};

function tagOf(style = 'normal') {
  if (style === codeStyle) return 'pre';
  return /^(h[1-6]|blockquote)$/.test(style) ? style : 'div';
}

/** List items are siblings, whatever their level, so each level has a CSS counter that the items above it restart. */
function listStyle(level: number, isNumbered: boolean) {
  const restarted = Array.from({ length: deepestLevel }, (_, index) => index + 1).filter((other) =>
    isNumbered ? other > level : other >= level,
  );
  return {
    '--level': level,
    '--counter': `level${level}`,
    counterIncrement: isNumbered ? `level${level}` : undefined,
    counterSet: restarted.map((other) => `level${other} 0`).join(' '),
  } as CSSProperties;
}

function TextBlock({ attributes, children, node }: TextBlockRenderProps) {
  const isCode = node.style === codeStyle;
  const list = isCode ? undefined : node.listItem;
  const level = Math.min(Math.max(Number(node.level) || 1, 1), deepestLevel);
  return createElement(
    tagOf(node.style),
    {
      ...attributes,
      dir: isCode ? 'ltr' : 'auto',
      spellCheck: isCode ? false : undefined,
      'data-list': list,
      style: list ? listStyle(level, list === 'number') : undefined,
    },
    children,
  );
}

function Link({ annotation, readOnly, children }: AnnotationRenderProps) {
  const href = textIn(annotation.href);
  return readOnly && href && isSafeAddress(href) ? (
    <a href={href} target="_blank" rel="noreferrer" className={classes.link}>
      {children}
    </a>
  ) : (
    <span className={classes.link}>{children}</span>
  );
}

/** How the editor draws each part of a text. */
export const nodes = [
  defineTextBlock({ type: 'block', render: (props) => <TextBlock {...props} /> }),
  ...Object.entries(decoratorTags).map(([type, Tag]) =>
    defineDecorator({ type, render: ({ children }) => createElement(Tag, null, children) }),
  ),
  defineAnnotation({ type: 'link', render: (props) => <Link {...props} /> }),
  defineAnnotation({ type: 'box', render: ({ children }) => <span className={classes.annotated}>{children}</span> }),
  defineBlockObject({ type: 'box', render: (props) => <BoxedBlock {...props} /> }),
  defineInlineObject({
    type: 'box',
    render: ({ attributes, children, node, selected, readOnly }) => (
      <span {...attributes}>
        {children}
        <span className={classes.chip} data-selected={selected || undefined} draggable={!readOnly}>
          {storedIn(node)._type === 'image' ? t('Image') : textIn(storedIn(node)._type) || t('Unknown block')}
        </span>
      </span>
    ),
  }),
];
