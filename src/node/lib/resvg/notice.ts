const given = new Set<string>();
// Callers choose the messages.
const MOST_REMEMBERED = 100;

/** Says, once, that an option which resvg-js would pass over in silence has no effect. */
export function notice(message: string): void {
  if (given.has(message)) return;
  if (given.size >= MOST_REMEMBERED) given.clear();
  given.add(message);
  process.emitWarning(message, { type: 'PantoWarning', code: 'invalid_argument' });
}
