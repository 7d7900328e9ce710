import { Button, Group, Menu } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { notifyFailure } from '../ui/notify';
import { type AdminLanguage, chooseLanguage, language, languageNames, languages } from './language';
import { t } from './t';

function choose(chosen: AdminLanguage) {
  try {
    chooseLanguage(chosen);
  } catch {
    notifyFailure(new Error(t('Your browser does not let this site remember a language.')));
  }
}

/** A heading and an item for each language, for the inside of a menu. */
export function LanguageMenuItems() {
  return (
    <>
      <Menu.Label>{t('Language')}</Menu.Label>
      {languages.map((code) => (
        <Menu.Item
          key={code}
          lang={code}
          leftSection={<LanguageCode code={code} />}
          rightSection={code === language && <IconCheck size={14} />}
          aria-current={code === language}
          onClick={() => choose(code)}
        >
          {languageNames[code]}
        </Menu.Item>
      ))}
    </>
  );
}

function LanguageCode({ code }: { code: string }) {
  return (
    <span aria-hidden style={{ width: 16, fontSize: 10, fontWeight: 600, textAlign: 'center' }}>
      {code.toUpperCase()}
    </span>
  );
}

/** The languages side by side, for the pages that come before a sign-in. */
export function LanguageButtons() {
  return (
    <Group role="group" aria-label={t('Language')} justify="center" gap={4}>
      {languages.map((code) => (
        <Button
          key={code}
          lang={code}
          size="compact-sm"
          variant="subtle"
          color="gray"
          c={code === language ? 'var(--mantine-color-text)' : 'dimmed'}
          aria-current={code === language}
          onClick={() => choose(code)}
        >
          {languageNames[code]}
        </Button>
      ))}
    </Group>
  );
}
