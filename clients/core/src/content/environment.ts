export type Theme = 'light' | 'dark';
export type ScreenSize = 'small' | 'medium' | 'large';
export type VisitorPlatform = 'android' | 'ios' | 'linux' | 'macos' | 'windows';
export type Flags = Readonly<Record<string, boolean | string | number>>;

/** What conditions know about the visitor. */
export interface Environment {
  flags: Flags;
  signedIn: boolean;
  theme: Theme;
  screenSize: ScreenSize;
  platform: VisitorPlatform | undefined;
}

/** What a server assumes unless it is told more. */
export const defaultEnvironment: Environment = {
  flags: {},
  signedIn: false,
  theme: 'light',
  screenSize: 'large',
  platform: undefined,
};

/** The size that a width in CSS pixels counts as. */
export function screenSizeOf(width: number): ScreenSize {
  if (width < 640) return 'small';
  return width < 1024 ? 'medium' : 'large';
}

// Android also says Linux, and iOS also says Mac OS.
const platforms: [VisitorPlatform, RegExp][] = [
  ['android', /Android/],
  ['ios', /iPhone|iPad|iPod/],
  ['windows', /Windows/],
  ['macos', /Mac OS/],
  ['linux', /Linux|CrOS/],
];

/** The operating system that a user agent names. An iPad poses as a Mac, and is known by its touch points. */
export function platformOf(userAgent: string, touchPoints = 0): VisitorPlatform | undefined {
  const named = platforms.find(([, pattern]) => pattern.test(userAgent))?.[0];
  return named === 'macos' && touchPoints > 1 ? 'ios' : named;
}
