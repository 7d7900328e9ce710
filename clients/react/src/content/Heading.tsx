import { type ComponentProps, createContext, createElement, type ReactNode, use } from 'react';

const LevelContext = createContext(2);

/** A heading at the level that its place on the page asks for: `h2`, and one deeper in each `Subsection`. */
export function Heading(props: ComponentProps<'h2'>) {
  return createElement(`h${Math.min(use(LevelContext), 6)}`, props);
}

/** Makes the headings in it one level deeper, unless `when` is false. It draws no element. */
export function Subsection({ when = true, children }: { when?: boolean; children: ReactNode }) {
  return <LevelContext value={use(LevelContext) + (when ? 1 : 0)}>{children}</LevelContext>;
}
