import { Tabs as MantineTabs, Divider as Rule, Text, Title } from '@mantine/core';
import type { LayoutStore } from '@platform-cms/core';
import { type ActionProps, type LayoutProps, Markup, useStore } from '@platform-cms/react';
import type { CSSProperties, ReactNode } from 'react';
import { t } from '../../i18n/t';
import { BusyButton } from '../../ui/BusyButton';
import { MissingRenderer } from '../MissingRenderer';
import classes from './layout.module.css';

/** Fields one after another. Short ones share a row where there is room. */
export function Flow({ children }: { children: ReactNode }) {
  return (
    <div className={classes.container}>
      <div className={classes.flow}>{children}</div>
    </div>
  );
}

function MissingContainer({ part }: Pick<LayoutProps, 'part'>) {
  const { renderer } = part.node;
  return renderer && <MissingRenderer kind="formContainer" renderer={renderer} />;
}

export function Stack({ part, children }: LayoutProps) {
  return (
    <div className={classes.stack}>
      <MissingContainer part={part} />
      {children}
    </div>
  );
}

export function Grid({ part, children }: LayoutProps) {
  return (
    <div className={classes.container}>
      <MissingContainer part={part} />
      <div className={classes.grid} style={{ '--columns': part.node.columns } as CSSProperties}>
        {children}
      </div>
    </div>
  );
}

/** Also a step, and in a detail view a tab. */
export function Section({ part, children }: LayoutProps) {
  const { kind, title, description } = part.node;
  const isPage = kind !== 'section';
  return (
    <section id={part.id} tabIndex={-1} aria-label={title} className={classes.section}>
      {(title || description) && (
        <div className={classes.heading}>
          {title && (
            <Title order={2} fz={isPage ? 'lg' : undefined}>
              {title}
            </Title>
          )}
          {description && (
            <Text size="sm" c="dimmed" mt={2}>
              {description}
            </Text>
          )}
        </div>
      )}
      <MissingContainer part={part} />
      <Flow>{children}</Flow>
    </section>
  );
}

export function Tabs({ part, state, children }: LayoutProps) {
  const open = state.pages[state.current];
  return (
    <MantineTabs value={open?.id} onChange={(id) => part.select(state.pages.findIndex((page) => page.id === id))}>
      <MantineTabs.List aria-label={part.node.title}>
        {state.pages.map((page) => (
          <TabButton key={page.id} page={page} />
        ))}
      </MantineTabs.List>
      {open && (
        <MantineTabs.Panel value={open.id} pt="lg">
          {children}
        </MantineTabs.Panel>
      )}
    </MantineTabs>
  );
}

function TabButton({ page }: { page: LayoutStore }) {
  const invalid = useStore(page, (state) => state.invalid);
  return (
    <MantineTabs.Tab
      value={page.id}
      fw={500}
      rightSection={invalid && <span className={classes.dot} role="img" aria-label={t('has errors')} />}
    >
      {page.node.title}
    </MantineTabs.Tab>
  );
}

export function Tab({ part, children }: LayoutProps) {
  return (
    <Flow>
      {part.node.description && <div className={classes.text}>{part.node.description}</div>}
      {children}
    </Flow>
  );
}

export const Divider = () => <Rule color="var(--admin-border)" />;

export function DisplayText({ part }: LayoutProps) {
  return (
    <div className={classes.text}>
      <Markup content={part.node.content ?? []} />
    </div>
  );
}

export function ActionButton({ primary, busy, ...button }: ActionProps) {
  return <BusyButton {...button} className={classes.button} variant={primary ? 'filled' : 'default'} loading={busy} />;
}
