const SHORT_ID = 7;

/** A commit's id as people quote it. Any other name of a revision stays whole. */
export function shortId(id: string): string {
  return /^[0-9a-f]{40,64}$/.test(id) ? id.slice(0, SHORT_ID) : id;
}
