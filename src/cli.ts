#!/usr/bin/env node
import { runCommand } from './compiler/hosts/command.js';

process.exitCode = await runCommand(process.argv.slice(2));
