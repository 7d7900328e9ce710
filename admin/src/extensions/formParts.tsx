import { Input } from '@mantine/core';
import { controlProps, type FieldProps, type LayoutProps, labelOf, type Renderers } from '@platform-cms/react';
import { useInputProps } from '../editors/inputProps';
import { Boundary } from './Boundary';
import { PlaceholderLine } from './Placeholder';
import { fieldInfo, plainValue, settingsInfo } from './publicProps';
import { useModuleComponent } from './registry';

/** A module's editor between the admin's label and notes. After a crash, the built-in one lets the work go on. */
export function ModuleEditor({ builtIn, ...props }: FieldProps & { builtIn: Renderers }) {
  const { field, state } = props;
  const { renderer } = state.look;
  const Editor = useModuleComponent('fieldEditor', { type: field.definition.type, renderer });
  const BuiltIn = builtIn.forField(field, state.look, 'form');
  const { description, error } = useInputProps(props);
  if (!Editor) return null;

  const label = labelOf(field, state);
  const isLabelled = !field.isItem && !state.look.labelHidden;
  const control = controlProps(field, state);
  const standIn = (
    <>
      {BuiltIn && <BuiltIn {...props} />}
      <PlaceholderLine reason="crashed" name={renderer ?? field.definition.type} />
    </>
  );

  return (
    <Boundary fallback={standIn}>
      <Input.Wrapper id={field.id} label={isLabelled && label} required={state.required}>
        <Editor
          field={fieldInfo(field.definition)}
          settings={settingsInfo(state.look.settings)}
          value={plainValue(state.value)}
          onChange={(value) => {
            if (!state.readOnly && !state.disabled) field.setValue(value);
          }}
          inputProps={{
            ...control,
            readOnly: state.readOnly,
            placeholder: state.look.placeholder,
            'aria-label': isLabelled ? undefined : label,
          }}
        />
        <div id={control['aria-describedby']}>
          {error && <Input.Error mt={5}>{error}</Input.Error>}
          {description && <Input.Description mt={5}>{description}</Input.Description>}
        </div>
      </Input.Wrapper>
    </Boundary>
  );
}

/** A module's container around some of a form's fields. They outlive its crash, in the built-in container. */
export function ModuleContainer({ builtIn, ...props }: LayoutProps & { builtIn: Renderers }) {
  const { node } = props.part;
  const Container = useModuleComponent('formContainer', { renderer: node.renderer });
  const BuiltIn = builtIn.forLayout(node, 'form');
  if (!Container) return null;

  const standIn = (
    <div>
      <PlaceholderLine reason="crashed" name={node.renderer ?? ''} />
      {BuiltIn && <BuiltIn {...props} />}
    </div>
  );
  return (
    <Boundary fallback={standIn}>
      <Container title={node.title} description={node.description} settings={settingsInfo(node.settings)}>
        {props.children}
      </Container>
    </Boundary>
  );
}
