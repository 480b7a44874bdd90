// Text from the user's files, written so that Markdown shows it and does not act on it.
import { escapeHtml } from './html/escape';
import { printable } from './wording';

/** What GitHub turns into a link, a mention or an emoji however it is escaped, unless it is code. */
const ACTIVE_WORD = /[@#]|:\/\/|www\.|:\w+:/i;

function escape(text: string): string {
  return text.replace(/[\\`*_[\]()~|$]/g, '\\$&').replace(/[<>&]/g, escapeHtml);
}

export function code(text: string): string {
  const shown = printable(text);
  // A backtick would end a code span, and a bar a table cell; some renderers let tags and links through.
  return /[`|<\\]|\]\(|^\s*$/.test(shown) ? `<code>${escape(shown)}</code>` : `\`${shown}\``;
}

/** A message, in which backticks mark code. A line must start with words of our own. */
export function prose(text: string): string {
  const plain = (part: string): string =>
    printable(part).replace(/\S+/g, (word) =>
      ACTIVE_WORD.test(word) ? `<code>${escape(word)}</code>` : escape(word),
    );
  // Two code spans side by side would run into each other.
  if (text.includes('``')) return plain(text);
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? code(part) : plain(part)))
    .join('');
}
