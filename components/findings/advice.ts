const sentencesOf = (message: string) => message.split(/(?<=[.?!]) (?=\p{Lu})/u);

/**
 * Splits messages into what all of them say, to be shown once, and what each says besides.
 * With `keepsFirst`, each keeps its first sentence, which says what is wrong.
 */
export function splitAdvice(messages: readonly string[], keepsFirst = false): { shared: string; own: string[] } {
  const all = messages.map(sentencesOf);
  const isShared = (sentence: string, index: number) =>
    (index > 0 || !keepsFirst) && all.every((sentences) => sentences.includes(sentence));
  const shared = (all[0] ?? []).filter(isShared);
  return {
    shared: shared.join(' '),
    own: all.map((sentences) => sentences.filter((sentence) => !shared.includes(sentence)).join(' ')),
  };
}
