import { Button } from '@mantine/core';
import type { FieldProps } from '@platform-cms/react';
import { useState } from 'react';
import { t } from '../i18n/t';
import { SingleBlock } from './blocks/SingleBlock';
import { FieldFrame } from './FieldFrame';
import { isLocked } from './inputProps';
import { Flow } from './layout/containers';
import { AddButton, Nothing } from './lists/AddButton';
import classes from './lists/lists.module.css';
import { ObjectCard } from './lists/ObjectCard';
import { Undo } from './lists/Undo';

export function ObjectEditor(props: FieldProps) {
  const { isItem, definition } = props.field;
  if (isItem) return <ObjectCard {...props} />;
  return definition.blocks ? <SingleBlock {...props} /> : <SingleObject {...props} />;
}

/** An optional object is added on request. That also ends the drawing of a type that holds itself. */
function SingleObject({ children, ...props }: FieldProps) {
  const { field, state } = props;
  const name = state.look.label;
  const [removed, setRemoved] = useState<{ undo: () => void }>();

  function add() {
    field.setValue({});
    field.show();
  }

  if (!state.present) {
    return (
      <FieldFrame {...props}>
        {removed && <Undo name={name} onUndo={removed.undo} />}
        {isLocked(state) ? <Nothing /> : <AddButton onClick={add}>{t('Add {name}', { name })}</AddButton>}
      </FieldFrame>
    );
  }
  const remove = !state.required && !isLocked(state) && (
    <Button
      variant="default"
      size="xs"
      w="fit-content"
      mt={children ? 'md' : 0}
      onClick={() => setRemoved({ undo: field.remove() })}
    >
      {t('Remove {name}', { name })}
    </Button>
  );
  return (
    <FieldFrame {...props}>
      {children ? (
        <div className={`${classes.card} ${classes.cardBody}`}>
          <Flow>{children}</Flow>
          {remove}
        </div>
      ) : (
        remove
      )}
    </FieldFrame>
  );
}
