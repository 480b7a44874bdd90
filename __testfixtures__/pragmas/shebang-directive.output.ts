#!/usr/bin/env node
'use strict';
type Exit = 0 | 1;
const code: Exit = 0;
console.log(code);
