import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, graphql } from 'graphql';
import { ROOT } from '../support/project.ts';

let schema = null;

/** Executes a query on GitHub's published schema. */
export async function executeGraphql(github, { body, user }) {
  schema ??= buildSchema(readFileSync(join(ROOT, 'node_modules/@octokit/graphql-schema/schema.graphql'), 'utf8'), {
    assumeValid: true,
  });
  const rootValue = rootOf(github, user);
  const { data, errors } = await graphql({ schema, source: body.query, variableValues: body.variables, rootValue });
  for (const error of errors ?? []) {
    if (!error.originalError?.type) github.violations.push(`GraphQL: ${error.message}`);
  }
  return {
    data,
    errors: errors?.map(({ message, path, originalError }) => ({ type: originalError?.type, path, message })),
  };
}

function refuse(type, message) {
  throw Object.assign(new Error(message), { type });
}

function rootOf(github, user) {
  const setResolved =
    (resolvedBy) =>
    ({ input }) => {
      if (user.permissions.contents !== 'write' || user.permissions['pull-requests'] !== 'write') {
        refuse('FORBIDDEN', 'Resource not accessible by integration');
      }
      for (const pull of github.pulls) {
        const thread = pull.threads.find(({ id }) => id === input.threadId);
        if (thread) return { thread: threadNode(pull, Object.assign(thread, { resolvedBy })) };
      }
      refuse('NOT_FOUND', `Could not resolve to a node with the global id of '${input.threadId}'`);
    };
  return {
    viewer: { login: user.login },
    repository({ owner, name }) {
      if (`${owner}/${name}` !== github.repository) refuse('NOT_FOUND', 'Could not resolve to a Repository');
      return {
        pullRequest({ number }) {
          if (!user.permissions['pull-requests']) refuse('FORBIDDEN', 'Resource not accessible by integration');
          const pull = github.pulls.find((candidate) => candidate.number === number);
          return pull ? pullNode(github, pull) : refuse('NOT_FOUND', 'Could not resolve to a PullRequest');
        },
      };
    },
    resolveReviewThread: setResolved(user),
    unresolveReviewThread: setResolved(null),
  };
}

function pullNode(github, pull) {
  return {
    number: pull.number,
    state: pull.merged ? 'MERGED' : pull.state.toUpperCase(),
    headRefOid: pull.head,
    reviewThreads: connection(() => pull.threads.map((thread) => threadNode(pull, thread))),
    comments: connection(() => github.commentsOn(pull.number).map(commentNode)),
  };
}

function threadNode(pull, thread) {
  return {
    id: thread.id,
    path: thread.path,
    subjectType: thread.originalLine === null ? 'FILE' : 'LINE',
    originalLine: thread.originalLine,
    line: () => pull.placeOf(thread)?.line ?? null,
    startLine: () => pull.placeOf(thread)?.startLine ?? null,
    isOutdated: () => pull.placeOf(thread) === null,
    isResolved: thread.resolvedBy !== null,
    resolvedBy: thread.resolvedBy && { login: thread.resolvedBy.login },
    comments: connection(() => thread.comments.map(commentNode)),
  };
}

function commentNode({ id, body, user }) {
  return {
    fullDatabaseId: String(id),
    body,
    author: { __typename: user.type, login: user.login.replace(/\[bot\]$/, '') },
  };
}

function connection(list) {
  return ({ first, after }) => {
    if (!(first >= 1 && first <= 100)) throw new Error('a connection needs `first`, from 1 to 100');
    const all = list();
    const start = Number(after ?? 0);
    const nodes = all.slice(start, start + first);
    const end = start + nodes.length;
    return {
      nodes,
      totalCount: all.length,
      pageInfo: { hasNextPage: end < all.length, endCursor: nodes.length > 0 ? String(end) : null },
    };
  };
}
