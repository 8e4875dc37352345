// Restores or saves the store with `@actions/cache`: `restore|save FOLDER KEY [PREFIX...]`. It is a program of its
// own, so that the action can bound its time, and can turn the library's many annotations into one notice.
import { restoreCache, saveCache } from '@actions/cache';

const [order, folder = '', key = '', ...prefixes] = process.argv.slice(2);
if (order === 'restore') await restoreCache([folder], key, prefixes);
else await saveCache([folder], key);
// The library leaves connections open.
process.exit();
