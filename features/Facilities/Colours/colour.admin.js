// The admin's half of the field type `colour`: its picker, its cell and its list filter. Colour.cs is the server's half.
/** @import { Admin, CellProps, FieldEditorProps, FilterProps } from '@platform-cms/admin' */
import { createElement as h, useId } from 'react';

const swatches = /** @type {const} */ ([
  ['red', '#fa5252'],
  ['orange', '#fd7e14'],
  ['yellow', '#fab005'],
  ['green', '#40c057'],
  ['teal', '#12b886'],
  ['blue', '#4c6ef5'],
  ['violet', '#be4bdb'],
  ['pink', '#e64980'],
  ['grey', '#868e96'],
]);

const en = {
  value: 'Colour code',
  picker: 'Choose any colour',
  swatches: 'Suggested colours',
  red: 'Red',
  orange: 'Orange',
  yellow: 'Yellow',
  green: 'Green',
  teal: 'Teal',
  blue: 'Blue',
  violet: 'Violet',
  pink: 'Pink',
  grey: 'Grey',
};

/** @type {Record<string, typeof en>} */
const translations = {
  de: {
    value: 'Farbcode',
    picker: 'Beliebige Farbe wählen',
    swatches: 'Vorgeschlagene Farben',
    red: 'Rot',
    orange: 'Orange',
    yellow: 'Gelb',
    green: 'Grün',
    teal: 'Türkis',
    blue: 'Blau',
    violet: 'Violett',
    pink: 'Rosa',
    grey: 'Grau',
  },
  es: {
    value: 'Código de color',
    picker: 'Elegir cualquier color',
    swatches: 'Colores sugeridos',
    red: 'Rojo',
    orange: 'Naranja',
    yellow: 'Amarillo',
    green: 'Verde',
    teal: 'Turquesa',
    blue: 'Azul',
    violet: 'Violeta',
    pink: 'Rosa',
    grey: 'Gris',
  },
};

let words = en;

/** @param {Admin} admin */
export default function register(admin) {
  words = translations[admin.language] ?? en;
  admin.addStyles(styles);
  admin.addFieldEditor({ type: 'colour' }, ColourEditor);
  admin.addCell({ type: 'colour' }, ColourCell);
  admin.addFilter({ type: 'colour' }, ColourFilter);
}

/** @param {string} text */
const isColour = (text) => /^#[0-9a-f]{6}$/i.test(text);

/** @param {FieldEditorProps} props */
function ColourEditor({ value, onChange, inputProps }) {
  return h(Picker, { colour: String(value ?? ''), onChange: (colour) => onChange(colour || null), inputProps });
}

/** @param {FilterProps} props */
function ColourFilter({ value, onChange }) {
  return h(Picker, { colour: value, onChange, inputProps: { 'aria-label': words.value } });
}

/** @param {CellProps} props */
function ColourCell({ value }) {
  const colours = [value ?? []].flat().map(String);
  return colours.map((colour, index) =>
    h(
      'span',
      { key: index, className: 'facilities-colour-cell' },
      h('span', { style: { background: isColour(colour) ? colour : undefined } }),
      swatchName(colour) ?? colour,
    ),
  );
}

/** @param {string} colour */
function swatchName(colour) {
  const name = swatches.find(([, code]) => code === colour.toLowerCase())?.[0];
  return name && words[name];
}

/**
 * Whatever is typed is passed on. The server's check says what is wrong with it.
 * @param {{ colour: string, onChange: (colour: string) => void, inputProps: Partial<FieldEditorProps['inputProps']> }} props
 */
function Picker({ colour, onChange, inputProps }) {
  const group = useId();
  const disabled = inputProps.disabled || inputProps.readOnly;
  /** @param {{ currentTarget: HTMLInputElement }} event */
  const enter = (event) => onChange(event.currentTarget.value.trim().toLowerCase());

  const wheel = h('input', {
    type: 'color',
    'aria-label': words.picker,
    'data-empty': !isColour(colour),
    value: isColour(colour) ? colour : '#ffffff',
    disabled,
    onChange: enter,
  });
  const code = h('input', {
    ...inputProps,
    type: 'text',
    placeholder: inputProps.placeholder ?? '#rrggbb',
    spellCheck: false,
    autoComplete: 'off',
    value: colour,
    onChange: enter,
  });
  const choices = swatches.map(([name, swatch]) =>
    h('input', {
      key: name,
      type: 'radio',
      name: group,
      title: words[name],
      'aria-label': words[name],
      style: { color: swatch },
      value: swatch,
      checked: swatch === colour,
      disabled,
      onChange: enter,
    }),
  );

  return h(
    'div',
    { className: 'facilities-colour' },
    h('div', { className: 'facilities-colour-box' }, wheel, code),
    h('div', { className: 'facilities-colour-swatches', role: 'radiogroup', 'aria-label': words.swatches }, choices),
  );
}

const styles = `
  .facilities-colour { display: flex; flex-wrap: wrap; align-items: center; gap: 10px 14px; }

  .facilities-colour-box {
    display: flex; align-items: center; gap: 8px; width: 140px; height: 36px; padding-inline: 7px;
    border: 1px solid var(--platform-control-border); border-radius: var(--platform-radius);
    background: var(--platform-control);

    &:focus-within { border-color: var(--platform-accent); }
    &:has([aria-invalid]) { border-color: var(--platform-danger); }
    &:has([type=text]:disabled) { opacity: 0.6; }
    & [type=text] { width: 100%; padding: 0; border: 0; outline: 0; background: none; color: inherit; font: inherit; }
    & [type=text]::placeholder { color: var(--platform-text-muted); }
    & [type=color] { flex: none; width: 22px; height: 22px; padding: 0; border: 0; border-radius: 5px; background: none; }
    & ::-webkit-color-swatch-wrapper { padding: 0; }
    & ::-webkit-color-swatch { border: 1px solid #0002; border-radius: 5px; }
    & [data-empty=true] { background: conic-gradient(#fa5252, #fab005, #40c057, #4c6ef5, #e64980, #fa5252); }
    & [data-empty=true]::-webkit-color-swatch { opacity: 0; }
    & [data-empty=true]::-moz-color-swatch { opacity: 0; }
  }

  .facilities-colour-swatches {
    display: flex; flex-wrap: wrap; gap: 5px;

    & input { width: 24px; height: 24px; margin: 0; border-radius: 50%; background: currentColor; appearance: none; }
    & input:checked { border: 2px solid; box-shadow: inset 0 0 0 3px var(--platform-background); }
    & input:focus-visible { outline: 2px solid var(--platform-accent); outline-offset: 1px; }
    & input:disabled { opacity: 0.4; }
  }

  .facilities-colour :is([type=color], [type=radio]):enabled { cursor: pointer; }

  .facilities-colour-cell {
    display: inline-flex; align-items: center; gap: 7px; white-space: nowrap;

    & + & { margin-inline-start: 12px; }
    & > span { width: 14px; height: 14px; border-radius: 4px; box-shadow: inset 0 0 0 1px #8884; }
  }
`;
