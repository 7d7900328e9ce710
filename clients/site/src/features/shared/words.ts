import { useLocale } from '@platform-cms/react/content';

const english = {
  menu: 'Menu',
  darkTheme: 'Dark theme',
  readPost: 'Read the post',
  tags: 'Tags',
  soldOut: 'Sold out',
  availability: 'Availability',
  inStock: 'In stock',
  since: 'On the shelf since',
  sku: 'Item number',
};

const translations: Record<string, typeof english> = {
  de: {
    menu: 'Menü',
    darkTheme: 'Dunkles Design',
    readPost: 'Beitrag lesen',
    tags: 'Schlagwörter',
    soldOut: 'Ausverkauft',
    availability: 'Verfügbarkeit',
    inStock: 'Auf Lager',
    since: 'Im Regal seit',
    sku: 'Artikelnummer',
  },
  es: {
    menu: 'Menú',
    darkTheme: 'Tema oscuro',
    readPost: 'Leer el artículo',
    tags: 'Etiquetas',
    soldOut: 'Agotado',
    availability: 'Disponibilidad',
    inStock: 'En existencias',
    since: 'A la venta desde',
    sku: 'Referencia',
  },
};

/** The few words on the site that editors do not write. */
export function useWords() {
  const language = useLocale()?.split('-')[0];
  return translations[language ?? 'en'] ?? english;
}
