import { type Case, chooseCase, type Item, type RichTextValue, toneOf } from '@platform-cms/core/content';
import { Items } from '../Content';
import { EmbeddedForm } from '../EmbeddedForm';
import type { ItemProps, ModifierProps } from '../features';
import { Icon } from '../Icon';
import { RichText } from '../RichText';
import { ThemeContext, useConditions } from '../runtime';
import { Titled, type Titles } from './Titled';

interface Holder {
  _key?: string;
  items?: Item[];
}

function Stack({ items }: Holder) {
  if (!items?.length) return null;
  return (
    <div className="pc-stack">
      <Items items={items} />
    </div>
  );
}

export const Section = ({ item }: ItemProps<Holder>) => <Stack items={item.items} />;

export function Conditional({ item }: ItemProps<{ cases?: (Case & Holder)[]; otherwise?: Item[] }>) {
  const chosen = chooseCase(item.cases, useConditions());
  return <Stack items={chosen ? chosen.items : item.otherwise} />;
}

export const Text = ({ item }: ItemProps<{ body?: RichTextValue | null }>) => <RichText value={item.body} />;

export function Divider({ item }: ItemProps<{ thickness?: number | null }>) {
  return <hr className="pc-divider" style={{ borderTopWidth: item.thickness ?? 1 }} />;
}

export function Accordion({ item }: ItemProps<Titles & { panels?: (Titles & Holder)[] }>) {
  return (
    <Titled item={item} className="pc-accordion">
      <div className="pc-panels">
        {item.panels?.map((panel, index) => (
          <details key={panel._key ?? index} className="pc-panel">
            <summary>
              {panel.title}
              <Icon name="down" />
            </summary>
            <Stack items={panel.items} />
          </details>
        ))}
      </div>
    </Titled>
  );
}

export function FormItem({ item }: ItemProps<Titles & { form?: string | null; actions?: Item[] }>) {
  return (
    <Titled item={item} className="pc-form-item">
      <EmbeddedForm name={item.form} actions={item.actions} />
    </Titled>
  );
}

export function Callout({ item }: ItemProps<Titles & { text?: string | null; tone?: string | null }>) {
  return (
    <div className="pc-callout" role="note" data-tone={toneOf(item.tone)}>
      {item.title && <strong>{item.title}</strong>}
      <p>{item.text}</p>
    </div>
  );
}

export function ThemeModifier({ modifier, children }: ModifierProps<{ theme?: string | null }>) {
  const theme = modifier.theme === 'LIGHT' ? 'light' : 'dark';
  return (
    <div className="pc-theme pc-bleed" data-theme={theme}>
      <ThemeContext value={theme}>{children}</ThemeContext>
    </div>
  );
}
