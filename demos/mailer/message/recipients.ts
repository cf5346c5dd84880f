/** A quoted name, an address in angle brackets, a comment without an address, a separator, or a word. */
const TOKEN = /"(?:\\.|[^"\\])*"|<[^<>]*>|\([^()@]*\)|[,;]|<?[^\s,;<]+|</g;

/**
 * Extracts the addresses from a To field, dropping names. Anything else stays as typed, so that validation can report
 * it.
 */
export function recipientsIn(to: string): string[] {
  const recipients: string[] = [];
  /** Words that are a name if an address in angle brackets follows. */
  let words: string[] = [];
  for (const token of [...(to.match(TOKEN) ?? []), ","]) {
    const bracketed = /^<(.+)>$/.exec(token)?.[1]?.trim();
    const isAddressLike = /[@<>]/.test(token) && !/^".*"$/.test(token);
    if (bracketed) {
      recipients.push(bracketed);
      words = [];
    } else if (isAddressLike || token === "," || token === ";") {
      recipients.push(...words.splice(0), ...(isAddressLike ? [token] : []));
    } else if (!/^\(.*\)$/.test(token)) {
      words.push(token);
    }
  }
  return [...new Set(recipients)];
}
