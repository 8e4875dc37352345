import { plural } from '../../report/render/wording.ts';
import { readMarker } from './markers.ts';
import type { NewComment, ReviewWrite, Thread } from './state.ts';

/** A write as a phrase for the log: "retire the comment on src/lib.rs:3". */
export function describeWrite(write: ReviewWrite): string {
  switch (write.kind) {
    case 'review':
      return `post a review with ${plural(write.comments.length, 'comment')}`;
    case 'comment':
      return `comment on ${placeOfComment(write.comment)}`;
    case 'edit':
      return `${write.why} the comment on ${placeOfThread(write.thread)}`;
    case 'resolve':
    case 'unresolve':
      return `${write.kind} the thread on ${placeOfThread(write.thread)}`;
    case 'create-summary':
      return 'post the summary';
    case 'edit-summary':
      return 'update the summary';
    case 'delete-summary':
      return 'delete a second copy of the summary';
  }
}

/** The text that a write would put on the pull request, indented. */
export function previewWrite(write: ReviewWrite): string[] {
  const quoted = (body: string): string => (readMarker(body)?.text ?? body).replace(/^/gm, '    | ');
  const comments = write.kind === 'review' ? write.comments : [];
  if (comments.length > 0) return comments.flatMap((one) => [`  on ${placeOfComment(one)}`, quoted(one.body)]);
  return 'body' in write ? [quoted(write.body)] : [];
}

function placeOfComment({ spot }: NewComment): string {
  return `${spot.path}:${spot.start}${spot.end > spot.start ? `-${spot.end}` : ''}`;
}

function placeOfThread({ path, lines }: Thread): string {
  return lines ? `${path}:${lines.end}` : path;
}
