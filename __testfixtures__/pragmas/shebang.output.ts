#!/usr/bin/env node
'use strict';
// A note that mentions @flow stays.
export const text = `
  // @flow
`;
