import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import './app/global.css';
import { loadLanguage } from './i18n/t';

// Modules may translate their texts as they load, so the language comes first.
void loadLanguage().then(() => import('./app/start'));
