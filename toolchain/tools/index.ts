import type { Tool } from '../tool';
import babel from './babel';
import codegen from './codegen';
import createReactApp from './create-react-app';
import declarations from './declarations';
import eslint from './eslint';
import fixtures from './fixtures';
import flow from './flow';
import generators from './generators';
import jest from './jest';
import metro from './metro';
import mocha from './mocha';
import node from './node';
import prettier from './prettier';
import relay from './relay';
import rollup from './rollup';
import scripts from './scripts';
import storybook from './storybook';
import stylelint from './stylelint';
import testData from './test-data';
import vite from './vite';
import webpack from './webpack';

/** They are asked in this order. */
export const TOOLS: readonly Tool[] = [
  babel,
  jest,
  mocha,
  eslint,
  prettier,
  stylelint,
  webpack,
  rollup,
  vite,
  metro,
  codegen,
  createReactApp,
  storybook,
  relay,
  generators,
  fixtures,
  testData,
  node,
  declarations,
  flow,
  scripts,
];
