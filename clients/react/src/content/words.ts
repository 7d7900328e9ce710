const en = {
  close: 'Close',
  ok: 'OK',
  loading: 'Loading…',
  retry: 'Try again',
  previous: 'Previous',
  next: 'Next',
  video: 'Video',
  table: 'Table',
  play: 'Play',
  skip: 'Skip to the content',
  empty: 'There is nothing here yet.',
  unknown: 'This site cannot show this content yet.',
  failed: 'This content could not be shown.',
  tooDeep: 'This content refers to itself, or is nested too deeply.',
  noPage: 'This page does not exist.',
  actionFailed: 'That did not work.',
};

export type Words = typeof en;

const de: Words = {
  close: 'Schließen',
  ok: 'OK',
  loading: 'Wird geladen …',
  retry: 'Erneut versuchen',
  previous: 'Zurück',
  next: 'Weiter',
  video: 'Video',
  table: 'Tabelle',
  play: 'Abspielen',
  skip: 'Zum Inhalt springen',
  empty: 'Hier gibt es noch nichts.',
  unknown: 'Diese Website kann diesen Inhalt noch nicht anzeigen.',
  failed: 'Dieser Inhalt konnte nicht angezeigt werden.',
  tooDeep: 'Dieser Inhalt verweist auf sich selbst oder ist zu tief verschachtelt.',
  noPage: 'Diese Seite gibt es nicht.',
  actionFailed: 'Das hat nicht geklappt.',
};

const es: Words = {
  close: 'Cerrar',
  ok: 'Aceptar',
  loading: 'Cargando…',
  retry: 'Reintentar',
  previous: 'Anterior',
  next: 'Siguiente',
  video: 'Vídeo',
  table: 'Tabla',
  play: 'Reproducir',
  skip: 'Saltar al contenido',
  empty: 'Aún no hay nada aquí.',
  unknown: 'Este sitio aún no puede mostrar este contenido.',
  failed: 'No se ha podido mostrar este contenido.',
  tooDeep: 'Este contenido se refiere a sí mismo o está demasiado anidado.',
  noPage: 'Esta página no existe.',
  actionFailed: 'No ha funcionado.',
};

const byLanguage = new Map(Object.entries({ en, de, es }));

export const wordsFor = (locale = 'en') => byLanguage.get(locale.slice(0, 2).toLowerCase()) ?? en;
