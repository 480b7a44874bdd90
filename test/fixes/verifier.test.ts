import { setTimeout } from 'node:timers/promises';
import { Verifier } from '../../fixes/engine/verifier';

test('the second thread passes only a text that runs the same, and only the last that it was sent', async () => {
  const original = 'export let a = 1;';
  const [typed, changed] = ['export let a: number = 1;', 'export let a: number = 2;'];
  const verifier = new Verifier();
  try {
    verifier.submit({ path: 'a.ts', original, text: typed });
    verifier.submit({ path: 'a.ts', original, text: changed });
    verifier.submit({ path: 'b.ts', original, text: typed });
    while (!verifier.hasPassed('b.ts', typed)) await setTimeout(20);
    expect([verifier.hasPassed('a.ts', changed), verifier.hasPassed('b.ts', changed)]).toEqual([
      false,
      false,
    ]);
  } finally {
    verifier.stop();
  }
});
