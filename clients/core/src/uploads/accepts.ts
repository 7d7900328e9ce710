/** Whether a media type is among patterns such as `image/*`. Without patterns, any is. */
export function accepts(patterns: readonly string[] | undefined, contentType: string) {
  if (!patterns?.length) return true;
  return patterns.some((pattern) => {
    if (pattern === '*/*') return true;
    return pattern.endsWith('/*') ? contentType.startsWith(pattern.slice(0, -1)) : contentType === pattern;
  });
}
