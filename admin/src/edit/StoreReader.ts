import { type FieldStore, type FormStore, UnreadableText } from '@platform-cms/core';
import type { Item, Values } from '../fields/fieldType';
import { isEmpty, isSame } from '../fields/sameness';
import { isInLocalized, Translations, withinLocale } from '../fields/Translations';
import { holdsObjects, isRecord } from '../fields/values';

/** What a field was last given. */
interface Given {
  /** In every language. */
  value: unknown;
  /** The position of the locale that the store was given. */
  locale: number;
  /** What the store made of that, for a localised field: a default may stand in for a missing value. */
  shown?: unknown;
}

const isUnsendable = (value: unknown) => value === null || value instanceof UnreadableText;

/**
 * Reads an entry's values out of a store that holds one language. The other languages are kept beside each field's
 * store, so a block that is moved, or removed and put back, takes them along.
 */
export class StoreReader {
  private readonly given = new WeakMap<FieldStore, Given>();
  private locale = 0;
  /** The last reading met a field that was out of the form when the language changed, and still holds the old one. */
  metStaleField = false;

  constructor(private readonly store: FormStore) {}

  /** To be called when the store has just been given one language of these values. */
  remember(values: Values, locale: number) {
    this.locale = locale;
    this.rememberInside(this.store.root, values);
  }

  /** Gives an item that was filled from another the languages that are not in the store. */
  rememberAsCopy(copy: FieldStore, original: FieldStore) {
    this.rememberInside(copy, this.readOwn(original));
  }

  read(): Values {
    this.metStaleField = false;
    return this.readOwn(this.store.root) as Values;
  }

  translationsOf(field: FieldStore) {
    const value = this.given.get(field)?.value;
    return value instanceof Translations && !isInLocalized(field) ? value : undefined;
  }

  private localeOf(field: FieldStore) {
    return isInLocalized(field) ? 0 : this.locale;
  }

  private rememberInside(field: FieldStore, value: unknown) {
    for (const [index, child] of field.get().children.entries()) {
      if (child.isItem) {
        this.rememberInside(child, (value as Item[] | undefined)?.[index]?.value);
        continue;
      }
      const member = isRecord(value) ? value[child.key] : undefined;
      const locale = this.localeOf(child);
      const own = member instanceof Translations ? member.all[locale] : member;
      this.rememberInside(child, own);
      const shown = child.definition.localized ? this.readOwn(child, own) : undefined;
      this.given.set(child, { value: member, locale, shown });
    }
  }

  private readMember(field: FieldStore): unknown {
    const given = this.given.get(field);
    if (!field.definition.localized) return this.readOwn(field, given?.value);

    const locale = given?.locale ?? this.localeOf(field);
    if (locale !== this.localeOf(field)) this.metStaleField = true;
    const translations = given?.value instanceof Translations ? given.value : new Translations([]);
    const own = this.readOwn(field, translations.all[locale]);
    const context = withinLocale({ field: field.definition, objects: this.store.definition.objects });
    const isUntouched = given ? isSame(own, given.shown, context) : isEmpty(own, context);
    const read = isUntouched ? translations : translations.with(locale, own);
    // A field of a new block has to remember which language it was filled in.
    if (!given) this.given.set(field, { value: new Translations([]), locale });
    return read;
  }

  private readOwn(field: FieldStore, earlier?: unknown): unknown {
    const { computed, visible, present, children, object } = field.get();
    const nothing = field.isList ? [] : null;
    // The server computes its own, so a result that differs from the stored one is not an edit.
    if (computed && !field.isItem) return earlier ?? nothing;

    if (field.isList) {
      const items = children.map((item): Item => ({ key: item.key, value: this.readOwn(item) }));
      return visible ? items : items.filter((item) => !isUnsendable(item.value));
    }
    if (!holdsObjects(field.definition)) {
      const entered = field.entered();
      // Text that nobody can see must not keep the entry from being saved.
      return !visible && entered instanceof UnreadableText ? (earlier ?? null) : entered;
    }
    if (!present) return null;
    const members = Object.fromEntries(children.map((member) => [member.key, this.readMember(member)]));
    return field.definition.blocks
      ? { _type: object?.name ?? (field.entered() as Values)._type, ...members }
      : members;
  }
}
