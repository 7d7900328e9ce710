import { Button, Menu, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconCheck, IconChevronDown, IconLanguage } from '@tabler/icons-react';
import { t } from '../i18n/t';
import { Notice } from '../ui/Notice';
import type { ChosenLanguage } from './useLanguage';

interface LanguageSwitcherProps {
  language: ChosenLanguage;
  /** A few words on how far the language at this position is. */
  progressOf?: (index: number) => string;
}

export function LanguageSwitcher({ language, progressOf }: LanguageSwitcherProps) {
  const { locales, index: chosen } = language;
  const isPhone = useMediaQuery('(width < 36em)', false, { getInitialValueInEffect: false });
  if (locales.length < 2) return null;
  const { name = '', code = '' } = locales[chosen] ?? {};
  const shown = isPhone ? code.toUpperCase() : name;

  return (
    <Menu position="bottom-end" width={290}>
      <Menu.Target>
        <Button
          variant="default"
          px="sm"
          aria-label={t('Language: {name}', { name: isPhone ? `${name}, ${shown}` : name })}
          leftSection={<IconLanguage size={16} />}
          rightSection={<IconChevronDown size={14} />}
        >
          {shown}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="70dvh" style={{ overflowY: 'auto' }}>
        {locales.map((locale, index) => (
          <Menu.Item
            key={locale.code}
            aria-current={index === chosen}
            rightSection={index === chosen && <IconCheck size={15} />}
            onClick={() => language.choose(index)}
          >
            {locale.name}
            <Text size="xs" c="dimmed">
              {progressOf?.(index)}
            </Text>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function UnknownLanguageNotice({ language }: { language: ChosenLanguage }) {
  if (!language.unknown) return null;
  return (
    <Notice tone="warning">
      {t('There is no language “{code}”. This is {name}.', {
        code: language.unknown,
        name: language.locales[0]?.name ?? '',
      })}
    </Notice>
  );
}
