import { PlaceholderLine } from '../extensions/Placeholder';
import { useModuleComponent, useSettled } from '../extensions/registry';

const builtInKeys = ['radio', 'multiselect', 'tags', 'toggle'];

interface MissingRendererProps {
  kind: 'fieldEditor' | 'formContainer';
  renderer: string;
}

/** Says that the built-in drawing stands in for one that no module has supplied. */
export function MissingRenderer({ kind, renderer }: MissingRendererProps) {
  const isSupplied = useModuleComponent(kind, { renderer }) !== undefined;
  const isSettled = useSettled();
  if (isSupplied || !isSettled || builtInKeys.includes(renderer)) return null;
  return <PlaceholderLine reason="missing" name={renderer} />;
}
