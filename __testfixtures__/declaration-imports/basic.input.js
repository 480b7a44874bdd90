// @flow
// With a `tools.js` that lacks `saw` beside `tools.js.flow`, this would import from `./tools.d`.
import typeof * as Tools from './tools';

export const cut = (tools: Tools): string => tools.saw();
