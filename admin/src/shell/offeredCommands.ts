import type { Hue } from '@platform-cms/core';
import type { Icon } from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';

export interface Command {
  key: string;
  label: string;
  /** A second line. */
  detail?: string | null;
  /** Where it belongs, at the end of the line. */
  hint?: string;
  icon: Icon;
  hue?: Hue | null;
  /** Drawn in place of the icon. */
  picture?: ReactNode;
  /** Further words that find it. */
  keywords?: string;
  run: () => void;
}

const offers = new Set<Command[]>();

/** Adds commands to the palette for as long as the caller is on screen. */
export function useOfferedCommands(commands: Command[]) {
  useEffect(() => {
    offers.add(commands);
    return () => void offers.delete(commands);
  }, [commands]);
}

/** Each only once, though an action may be both at the top of a page and in its footer. */
export const offeredCommands = () => [
  ...new Map([...offers].flat().map((command) => [command.key, command])).values(),
];
