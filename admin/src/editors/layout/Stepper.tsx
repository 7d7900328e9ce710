import { Text, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { type LayoutProps, StepButtons, useStore } from '@platform-cms/react';
import classes from './Stepper.module.css';

export function Stepper(props: LayoutProps) {
  const { form, part, state, children } = props;
  return (
    <div id={part.id} className={classes.stepper}>
      <ol className={classes.steps} aria-label={form.say('ui.steps')}>
        {state.pages.map((page, index) => (
          <li key={page.id}>
            <Step {...props} page={page} index={index} />
          </li>
        ))}
      </ol>
      <Text size="xs" c="dimmed" className={classes.count}>
        {form.say('ui.step', { number: state.current + 1, count: state.pages.length })}
      </Text>
      <div>{children}</div>
      <div className={classes.buttons}>
        <StepButtons part={part} />
      </div>
    </div>
  );
}

function Step({ form, part, state, page, index }: LayoutProps & { page: LayoutProps['part']; index: number }) {
  const invalid = useStore(page, (pageState) => pageState.invalid);
  return (
    <UnstyledButton
      className={classes.step}
      aria-current={index === state.current ? 'step' : undefined}
      data-invalid={invalid}
      disabled={form.definition.kind === 'form' && index > state.furthest}
      onClick={() => part.select(index)}
    >
      <span className={classes.title}>{page.node.title}</span>
      {invalid && <VisuallyHidden>, {form.say('ui.invalid')}</VisuallyHidden>}
    </UnstyledButton>
  );
}
