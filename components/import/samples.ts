const longest = 40;

/** A column's first values on one line. */
export const samplesInWords = (samples: readonly string[]): string =>
  samples.map((text) => (text.length > longest ? `${text.slice(0, longest)}…` : text)).join(' · ');
