import type { Context } from '../context.js';
import { choose, numbered } from '../menu-screen.js';

/** Option 6. */
export async function changeFormat({ dialog, session }: Context): Promise<void> {
  const choice = await choose(dialog, {
    title: 'Change Output Format Menu',
    help: "The manual's decimals, or six significant digits for every value.",
    entries: numbered(['Standard format', 'Scientific notation']),
    fallback: session.format === 'standard' ? 1 : 2,
    fallbackName: 'current value',
  });
  session.format = choice === 1 ? 'standard' : 'scientific';
}
