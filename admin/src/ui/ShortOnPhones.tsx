import { Box } from '@mantine/core';

/** A button's text, and a shorter one for where a header's buttons have to share one narrow row. */
export function ShortOnPhones({ short, children }: { short: string; children: string }) {
  if (short === children) return children;
  return (
    <>
      <Box component="span" visibleFrom="xs">
        {children}
      </Box>
      <Box component="span" hiddenFrom="xs">
        {short}
      </Box>
    </>
  );
}
