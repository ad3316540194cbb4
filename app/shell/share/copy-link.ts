/** The clipboard is missing on plain http, and a browser may refuse it. */
export async function copyLink(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return 'Link copied.';
  } catch {
    return 'Select the link and copy it.';
  }
}
