// What the screen shows between a case and the next prompt.
import { expect, test } from 'vitest';
import { userAtMenu } from '../support/user.js';

test('the one-line menu ties each number to its word', async () => {
  const user = await userAtMenu();
  user.enters('compute');
  await user.sees(/^❯1:Select 2:Values 3:Compute .* 9:End\n> Option \[1\]:$/m);
  expect(user.screen.hasOverflowed()).toBe(false);
});
