#!/usr/bin/env node
/* @flow */
'use strict';
// A note that mentions @flow stays.
export const text = `
  // @flow
`;
