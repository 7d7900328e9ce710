import { type CSSVariablesResolver, createTheme } from '@mantine/core';
import { t } from '../i18n/t';

// The list itself scrolls. A scrolling box around it would be a region that the keyboard cannot reach.
const dropdownList = {
  defaultProps: { checkIconPosition: 'right', withScrollArea: false, comboboxProps: { shadow: 'md' } },
  styles: { options: { maxHeight: 240, overflowY: 'auto' } },
};

export const theme = createTheme({
  primaryColor: 'indigo',
  primaryShade: 7,
  black: '#1a1c22',
  colors: {
    dark: [
      '#e6e7eb',
      '#c3c5cd',
      '#9c9faa',
      '#6b6e79',
      '#393b44',
      '#2c2e36',
      '#212329',
      '#191a1f',
      '#141519',
      '#0e0f12',
    ],
  },
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  fontSizes: { xs: '0.75rem', sm: '0.875rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.125rem', lineHeight: '1.4' }, h2: { fontSize: '0.875rem', lineHeight: '1.4' } },
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Button: { styles: { root: { fontWeight: 500, lineHeight: 1.4 } } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
      styles: { label: { fontWeight: 500, marginBottom: 4 }, description: { marginTop: 5 } },
    },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Modal: {
      defaultProps: {
        radius: 10,
        padding: 'lg',
        yOffset: '12vh',
        closeButtonProps: { 'aria-label': t('Close') },
        overlayProps: { backgroundOpacity: 0.45 },
        transitionProps: { duration: 100 },
      },
      styles: { title: { fontWeight: 600, fontSize: '1rem', lineHeight: 1.4, overflowWrap: 'anywhere' } },
    },
    Select: dropdownList,
    MultiSelect: dropdownList,
  },
});

/** Mantine's own muted and error colours fall short of the WCAG AA contrast ratio. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#626773',
    '--mantine-color-placeholder': '#70757f',
    '--mantine-color-error': '#c92a2a',
    '--mantine-color-red-filled': '#c92a2a',
    '--mantine-color-red-filled-hover': '#b02525',
    '--mantine-color-anchor': '#3b5bdb',
    '--admin-border': '#e5e7eb',
    '--admin-surface': '#f8f9fb',
    '--admin-hover': '#eff1f4',
    '--admin-accent-surface': '#e8edff',
    '--admin-accent-text': '#364fc7',
    '--admin-warning-text': '#8a5a00',
  },
  dark: {
    '--mantine-color-dimmed': '#9c9faa',
    '--mantine-color-placeholder': '#8f929d',
    '--mantine-color-error': '#ff8787',
    '--mantine-color-red-filled': '#c92a2a',
    '--mantine-color-red-filled-hover': '#b02525',
    '--mantine-color-anchor': '#91a7ff',
    '--admin-border': '#2c2e36',
    '--admin-surface': '#141519',
    '--admin-hover': '#24262d',
    '--admin-accent-surface': '#232946',
    '--admin-accent-text': '#bac8ff',
    '--admin-warning-text': '#ffd43b',
  },
});
