import type { FormStore, LayoutStore } from '@platform-cms/core';
import type { KeyboardEvent } from 'react';
import { StepButtons } from '../buttons';
import { useStore } from '../hooks';
import type { LayoutProps } from '../renderers';

function PageTitle({ form, page }: { form: FormStore; page: LayoutStore }) {
  const invalid = useStore(page, (state) => state.invalid);
  return (
    <>
      {page.node.title}
      {invalid && <span data-part="error"> ({form.say('ui.invalid')})</span>}
    </>
  );
}

export function Stepper({ form, part, state, children }: LayoutProps) {
  const { pages, current, furthest } = state;
  return (
    <div id={part.id} data-layout="stepper">
      <ol aria-label={form.say('ui.steps')}>
        {pages.map((page, index) => (
          <li key={page.id} aria-current={index === current ? 'step' : undefined}>
            <button type="button" disabled={index > furthest} onClick={() => part.select(index)}>
              <PageTitle form={form} page={page} />
            </button>
          </li>
        ))}
      </ol>
      {children}
      <div data-part="step-buttons">
        <StepButtons part={part} />
      </div>
    </div>
  );
}

export function Tabs({ form, part, state, children }: LayoutProps) {
  const { pages, current } = state;
  const tabId = (index: number) => `${pages[index]?.id}-tab`;

  function moveByKey(event: KeyboardEvent) {
    const targets: Record<string, number> = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + pages.length) % pages.length;
    void part.select(index);
    document.getElementById(tabId(index))?.focus();
  }

  return (
    <div data-layout="tabs">
      <div role="tablist" aria-label={part.node.title} onKeyDown={moveByKey}>
        {pages.map((page, index) => (
          <button
            key={page.id}
            id={tabId(index)}
            type="button"
            role="tab"
            aria-selected={index === current}
            aria-controls={part.id}
            tabIndex={index === current ? 0 : -1}
            onClick={() => part.select(index)}
          >
            <PageTitle form={form} page={page} />
          </button>
        ))}
      </div>
      <div id={part.id} role="tabpanel" aria-labelledby={tabId(current)}>
        {children}
      </div>
    </div>
  );
}

export function Tab({ part, children }: LayoutProps) {
  return (
    <>
      {part.node.description && <p data-part="description">{part.node.description}</p>}
      {children}
    </>
  );
}
