/** Rich text, in Atlassian's document format. */
export interface DocumentNode {
  type?: string;
  text?: string;
  attrs?: { text?: string; url?: string; timestamp?: string; shortName?: string };
  marks?: { type: string; attrs?: { href?: string } }[];
  content?: DocumentNode[];
}

const CARDS = ['blockCard', 'embedCard'];

function dayOf(timestamp: string): string {
  const date = new Date(Number(timestamp));
  return Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(0, 10);
}

function leafText({ type, text, attrs = {}, marks }: DocumentNode): string {
  if (type === 'hardBreak') return '\n';
  if (attrs.timestamp !== undefined) return dayOf(attrs.timestamp);
  const words = text ?? attrs.text ?? attrs.url ?? attrs.shortName ?? '';
  const href = marks?.find((mark) => mark.type === 'link')?.attrs?.href;
  return href && !href.includes(words) ? `${words} (${href})` : words;
}

export function plainText(node: DocumentNode): string {
  if (!node.content) return leafText(node);
  const hasBlocks = node.content.some(({ content, type = '' }) => content ?? CARDS.includes(type));
  return node.content.map(plainText).join(hasBlocks ? '\n' : '');
}
