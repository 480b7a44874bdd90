// With a `tools.js` that lacks `saw` beside `tools.js.flow`, this would import from `./tools.d`.
import type * as Tools from './tools';

export const cut = (tools: typeof Tools): string => tools.saw();
