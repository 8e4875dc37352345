import type { GitHub } from '../client.ts';
import type { Comment, Patches, PullRequestState, Thread } from './state.ts';

const QUERY = `
  query ($owner: String!, $repo: String!, $number: Int!, $threadsAfter: String, $commentsAfter: String) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      pullRequest(number: $number) {
        headRefOid
        state
        reviewThreads(first: 100, after: $threadsAfter) {
          pageInfo { hasNextPage endCursor }
          nodes {
            id path line startLine subjectType isOutdated isResolved
            comments(first: 1) { totalCount nodes { fullDatabaseId body author { __typename login } } }
          }
        }
        comments(first: 100, after: $commentsAfter) {
          pageInfo { hasNextPage endCursor }
          nodes { fullDatabaseId body author { __typename login } }
        }
      }
    }
  }`;

interface Page<Node> {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  nodes: (Node | null)[];
}

interface CommentNode {
  fullDatabaseId: string;
  body: string;
  author: { __typename: string; login: string } | null;
}

interface ThreadNode extends Pick<Thread, 'id' | 'path' | 'isOutdated' | 'isResolved'> {
  line: number | null;
  startLine: number | null;
  subjectType: 'LINE' | 'FILE';
  comments: { totalCount: number; nodes: Page<CommentNode>['nodes'] };
}

interface QueryResult {
  viewer: { login: string };
  repository: {
    pullRequest: { headRefOid: string; state: string; reviewThreads: Page<ThreadNode>; comments: Page<CommentNode> };
  };
}

/** One request for up to 100 threads and 100 comments. Only GraphQL says whether a thread is resolved. */
export async function readPullRequest(
  { octokit, repo, rememberViewer }: GitHub,
  number: number,
): Promise<PullRequestState> {
  const threads: Thread[] = [];
  const comments: Comment[] = [];
  let threadsAfter: string | null = null;
  let commentsAfter: string | null = null;
  for (;;) {
    const answer: QueryResult = await octokit.graphql(QUERY, { ...repo, number, threadsAfter, commentsAfter });
    const pull = answer.repository.pullRequest;
    const { login } = answer.viewer;
    rememberViewer(login);
    threads.push(...pull.reviewThreads.nodes.flatMap((node) => (node ? ownThread(node, login) : [])));
    comments.push(...pull.comments.nodes.flatMap((node) => ownComment(node, login)));
    if (!pull.reviewThreads.pageInfo.hasNextPage && !pull.comments.pageInfo.hasNextPage) {
      return { head: pull.headRefOid, isOpen: pull.state === 'OPEN', threads, comments };
    }
    threadsAfter = pull.reviewThreads.pageInfo.endCursor ?? threadsAfter;
    commentsAfter = pull.comments.pageInfo.endCursor ?? commentsAfter;
  }
}

/** GitHub's own diff, not ours, decides where a comment may sit. */
export async function readPatches({ octokit, repo }: GitHub, number: number): Promise<Patches> {
  const files = await octokit.paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: number, per_page: 100 });
  return new Map(
    files.filter(({ status }) => status !== 'removed').map(({ filename, patch }) => [filename, patch ?? null]),
  );
}

export async function readCommitMessages({ octokit, repo }: GitHub, number: number): Promise<string[]> {
  const list = await octokit.paginate(octokit.rest.pulls.listCommits, { ...repo, pull_number: number, per_page: 100 });
  return list.map(({ commit }) => commit.message);
}

/** The numbers of the open pull requests from a branch, if its tip is still `commit`. */
export async function findPullRequests(
  { octokit, repo }: GitHub,
  head: { repository: string; branch: string; commit: string },
): Promise<number[]> {
  const label = `${head.repository.split('/')[0]}:${head.branch}`;
  const pulls = await octokit.paginate(octokit.rest.pulls.list, { ...repo, head: label, state: 'open', per_page: 100 });
  return pulls
    .filter((pull) => pull.head.sha === head.commit && pull.head.repo?.full_name === head.repository)
    .map(({ number }) => number);
}

function ownThread({ line, startLine, subjectType, comments, ...thread }: ThreadNode, viewer: string): Thread[] {
  const isOnLines = line !== null && subjectType === 'LINE' && !thread.isOutdated;
  const lines = isOnLines ? { start: startLine ?? line, end: line } : null;
  const hasReplies = comments.totalCount > 1;
  return ownComment(comments.nodes[0], viewer).map((comment) => ({ ...thread, lines, comment, hasReplies }));
}

function ownComment(node: CommentNode | null | undefined, viewer: string): Comment[] {
  if (!node?.author) return [];
  // An app's `viewer.login` ends in `[bot]` and its `author.login` does not. The type tells it from a person of that name.
  const { __typename: type, login } = node.author;
  const author = type === 'Bot' ? `${login.replace(/\[bot\]$/, '')}[bot]` : login;
  return author === viewer ? [{ id: Number(node.fullDatabaseId), body: node.body }] : [];
}
