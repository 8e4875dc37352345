// Writes the files that are made from the configuration's schema, action.yml and the commands: npm run generate
import { ROOT, writeFiles } from '../test/support/project.ts';
import { generatedFiles } from './reference.ts';

writeFiles(ROOT, generatedFiles());
