#!/usr/bin/env node
import { ensureInstalled } from './install.mjs';
import { runTypeScript } from './run-typescript.mjs';

ensureInstalled('dependencies');
runTypeScript('sandbox/main.ts');
