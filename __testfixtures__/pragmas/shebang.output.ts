#!/usr/bin/env node
'use strict';
// A note that mentions stays.
export const text = `
  // @flow
`;
