/** What goes before a superscript, so that 2¹⁰ is not read as 210. The end of 1ˢᵗ needs nothing. */
export function powerSign(raised: string): string {
  return /^[-+−\d]/.test(raised) ? '^' : ''
}
