import { choose, numberEntries } from '../../terminal/choose.js';
import type { Context } from '../context.js';

/** Runs option 6, which changes the number format. */
export async function changeFormat({ dialog, session }: Context): Promise<void> {
  const choice = await choose(dialog, {
    title: 'Change Output Format Menu',
    promptName: 'Output format',
    help: 'Standard format shows most values as decimals, such as 471.5. Scientific notation shows six significant digits.',
    entries: numberEntries([
      { label: 'Standard format', words: ['standard'] },
      { label: 'Scientific notation', words: ['scientific'] },
    ]),
    fallback: session.settings.format === 'standard' ? 1 : 2,
    fallbackName: 'current value',
  });
  session.change({ format: choice === 1 ? 'standard' : 'scientific' });
}
