import { locale } from './addresses';

const en = {
  notFound: 'Page not found',
  notFoundText: 'There is no page at this address. It may have moved, or not be published yet.',
  noPages: 'No pages yet',
  noPagesText: 'Create a page with the path / in the admin and publish it. It then appears here.',
  expired: 'This preview link has expired',
  expiredText: 'Or it was not copied whole. Ask whoever sent it for a new one.',
  failed: 'This page could not be loaded',
  home: 'Go to the home page',
  admin: 'Open the admin',
  retry: 'Try again',
  draft: 'Preview. This is a draft, which visitors do not see.',
  leave: 'Leave the preview',
};

const de: typeof en = {
  notFound: 'Seite nicht gefunden',
  notFoundText:
    'Unter dieser Adresse gibt es keine Seite. Vielleicht wurde sie verschoben oder noch nicht veröffentlicht.',
  noPages: 'Noch keine Seiten',
  noPagesText:
    'Legen Sie in der Verwaltung eine Seite mit dem Pfad / an und veröffentlichen Sie sie. Dann erscheint sie hier.',
  expired: 'Dieser Vorschaulink ist abgelaufen',
  expiredText: 'Oder er wurde nicht vollständig kopiert. Bitten Sie um einen neuen.',
  failed: 'Diese Seite konnte nicht geladen werden',
  home: 'Zur Startseite',
  admin: 'Verwaltung öffnen',
  retry: 'Erneut versuchen',
  draft: 'Vorschau. Dies ist ein Entwurf, den Besucher nicht sehen.',
  leave: 'Vorschau verlassen',
};

const es: typeof en = {
  notFound: 'Página no encontrada',
  notFoundText: 'No hay ninguna página en esta dirección. Puede que se haya movido o que aún no esté publicada.',
  noPages: 'Aún no hay páginas',
  noPagesText: 'Crea una página con la ruta / en la administración y publícala. Entonces aparecerá aquí.',
  expired: 'Este enlace de vista previa ha caducado',
  expiredText: 'O no se copió entero. Pide uno nuevo a quien te lo envió.',
  failed: 'No se ha podido cargar esta página',
  home: 'Ir a la página de inicio',
  admin: 'Abrir la administración',
  retry: 'Reintentar',
  draft: 'Vista previa. Es un borrador que los visitantes no ven.',
  leave: 'Salir de la vista previa',
};

/** The language of `words`. */
export const language = (['de', 'es'] as const).find((code) => locale?.startsWith(code)) ?? 'en';

export const words = { en, de, es }[language];
