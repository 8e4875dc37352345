/** The issues and labels of the repository. */
export function addIssueRoutes(github) {
  github.issues = [];
}
